import type { LanguageId } from "../languages.js";
import { NOTATIONS } from "./notation.js";

/** What the editor needs to toggle comments, and to match and close brackets and quotes. */
export function configurationOf(id: LanguageId): object {
  const { lineComment, blockComments, quotes, hasQuotedNames, brackets } = NOTATIONS[id];
  const quotePairs = [...quotes, ...(hasQuotedNames ? ["`"] : [])].map((quote) => quote + quote);
  const pairs = [...brackets, ...quotePairs].map(([open, close]) => ({ open, close }));
  return {
    comments: { lineComment, blockComment: blockComments?.[0] },
    brackets: brackets.map((pair) => [...pair]),
    autoClosingPairs: pairs.map((pair) => ({ ...pair, notIn: ["string", "comment"] })),
    surroundingPairs: pairs,
  };
}
