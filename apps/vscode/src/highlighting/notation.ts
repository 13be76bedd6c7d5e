import type { LanguageId } from "../languages.js";

/** How a language writes what is not a word. A test holds it to the lexers. */
export interface Notation {
  readonly lineComment: string;
  /** The first is the one that the editor writes. */
  readonly blockComments?: readonly (readonly [string, string])[];
  readonly quotes: readonly string[];
  readonly hasEscapes?: boolean;
  readonly hasMultilineStrings?: boolean;
  /** Names in backticks, and `$parameters`. */
  readonly hasQuotedNames?: boolean;
  /** Whether `:` comes before a label. */
  readonly hasLabels?: boolean;
  /** Each an opener and its closer. */
  readonly brackets: readonly string[];
}

const SHARED = {
  lineComment: "//",
  quotes: ['"', "'"],
  hasEscapes: true,
  hasQuotedNames: true,
  hasLabels: true,
  brackets: ["()", "[]", "{}"],
};

export const NOTATIONS: Readonly<Record<LanguageId, Notation>> = {
  minigql: {
    ...SHARED,
    blockComments: [
      ["(*", "*)"],
      ["/*", "*/"],
    ],
  },
  cypher: { ...SHARED, blockComments: [["/*", "*/"]], hasMultilineStrings: true },
  mykey: { ...SHARED, hasEscapes: false, hasQuotedNames: false },
  pg: { lineComment: "#", quotes: ['"'], hasEscapes: true, brackets: [] },
  opra: { lineComment: "//", quotes: ['"'], hasEscapes: true, brackets: ["()"] },
  rpq: { lineComment: "//", quotes: ['"'], hasEscapes: true, brackets: ["()", "{}"] },
  n4j: { lineComment: "//", quotes: ['"'], brackets: [] },
};
