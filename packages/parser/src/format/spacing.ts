import type { Spelling } from "../lexer/keywords.js";
import type { Word } from "./phrases.js";

/** How each dialect is usually written. */
export interface Style {
  readonly capitals: boolean;
  /** `(a: Person) -[:knows]-> (b)` rather than `(a:Person)-[:knows]->(b)`. */
  readonly airyPatterns: boolean;
}

export const STYLES: Readonly<Record<Spelling, Style>> = {
  core: { capitals: false, airyPatterns: true },
  openCypher: { capitals: true, airyPatterns: false },
};

const EDGE_RULES = ["edge", "arrowHead", "edgeDetail", "declaration", "indexed"];
const EDGE_SIGNS = ["<", "-", "->", ">", "[", "]"];
const LABEL_RULES = ["labelUnion", "labelIntersection", "labelNegation"];
const ENTRY_RULES = ["mapEntry", "mapProjectionItem"];
const CALLERS = ["%variable", "%word", "count", "reduce", "all", "any", "none", "single"];

function isEdgeSign({ rule, terminal }: Word): boolean {
  return EDGE_RULES.includes(rule) && EDGE_SIGNS.includes(terminal);
}

function opensArguments(before: Word, { rule, terminal }: Word): boolean {
  if (terminal !== "(") return false;
  if (rule === "arguments" || rule === "shortestPath" || rule === "labelWithAttributes") return true;
  return rule === "atom" && CALLERS.includes(before.terminal);
}

/** Literals and what looks like a function are spelt as they were written, as names are. */
export function spell(word: Word, next: Word | undefined, { capitals }: Style): string {
  const { rule, terminal, token } = word;
  const isKeyword = token.type === "word" && !terminal.startsWith("%") && rule !== "literal" && rule !== "type";
  if (!isKeyword || (next && opensArguments(word, next) && rule !== "shortestPath")) return token.text;
  return capitals && rule !== "shortestPath" ? terminal.toUpperCase() : terminal;
}

/** Whether a space stands before the word at `at`, when it is on one line with the word before. */
export function isSpaced(words: readonly Word[], at: number, { airyPatterns }: Style): boolean {
  const [before, word] = [words[at - 1], words[at]];
  if (["(", "[", "{"].includes(before.terminal) || [")", "]", "}", ",", ";", "?"].includes(word.terminal)) return false;
  if (word.rule === "pathQuantifier" || word.rule === "repetition" || word.rule === "bound") return false;
  if (before.terminal === ",") return true;
  if (word.terminal === ":") return word.rule === "labelWithAttributes" && before.terminal === "on";
  if (before.terminal === ":")
    return ENTRY_RULES.includes(before.rule) || (airyPatterns && namesElement(words, at - 2));
  if (before.terminal === "." || word.terminal === "." || word.terminal === "..") return false;
  if (before.terminal === "..") return before.rule === "repetition";
  if (LABEL_RULES.includes(before.rule) || LABEL_RULES.includes(word.rule)) return false;
  // Two signs together would look like an edge.
  if (before.rule === "signed") return word.rule === "signed";
  if (isEdgeSign(before) && isEdgeSign(word)) return false;
  if (isEdgeSign(before) || isEdgeSign(word) || endsQuantifiedEdge(before, word)) return airyPatterns;
  return !opensArguments(before, word) && !(word.rule === "postfix" && word.terminal === "[");
}

function namesElement(words: readonly Word[], at: number): boolean {
  return words[at].rule === "name" && ["node", "edgeDetail"].includes(words[at - 1].rule);
}

function endsQuantifiedEdge(before: Word, word: Word): boolean {
  return before.rule === "pathQuantifier" && word.rule === "node";
}
