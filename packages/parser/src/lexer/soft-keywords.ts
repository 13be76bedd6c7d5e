import { keywordOf, type Spelling } from "./keywords.js";
import { is, isAny, type Token, tokenClass } from "./token.js";

const OPERAND_STARTS = ["%name", "%number", "%string", "%parameter", "true", "false", "null", "(", "[", "{", "-", "+"];
const CLAUSE_BODY_STARTS = ["%name", "(", "{"];
const ASSIGNMENT_SIGNS = [".", "=", "+=", ":"];

/** The soft keywords that open a clause, and so could follow an empty one. */
const CLAUSE_WORDS = ["with", "unwind", "merge", "remove", "call", "optional", "detach", "foreach", "load", "union"];

/** The words that a variable's name should not be printed as, because their reading depends on their neighbours. */
export const CONTESTED_WORDS: readonly string[] = ["not", "case", "when", "distinct", "null", ...CLAUSE_WORDS];

type Reading = "keyword" | "variable" | "either";

/** Whether the tokens from `index` on are what follows a value: `as x`, `is null`, `order by` or `limit 3`. */
function followsValue(tokens: readonly Token[], index: number): boolean {
  const [word, next] = [tokens[index], tokens[index + 1]];
  if (is(word, "as")) return true;
  if (is(word, "is")) return isAny(next, ["null", "not"]);
  if (is(word, "order")) return is(next, "by");
  return isAny(word, ["skip", "offset", "limit"]) && isAny(next, ["%number", "%parameter"]);
}

function byWhatFollows(tokens: readonly Token[], index: number, keyword: string): Reading {
  const next = tokens[index + 1];
  if (is(next, "*")) return keyword === "with" || keyword === "distinct" ? "keyword" : "variable";
  const takesOperand = keyword === "with" || keyword === "unwind" || !CLAUSE_WORDS.includes(keyword);
  const fits = isAny(next, takesOperand ? OPERAND_STARTS : CLAUSE_BODY_STARTS) || is(next, "not");
  return fits && !followsValue(tokens, index + 1) ? "keyword" : "variable";
}

function readClauseWord(tokens: readonly Token[], index: number, keyword: string): Reading {
  if (isAny(tokens[index - 2], [".", ":"])) return "either";
  if (is(tokens[index - 1], "return")) return byWhatFollows(tokens, index, keyword);
  if (is(tokens[index - 1], "set")) return isAny(tokens[index + 1], ASSIGNMENT_SIGNS) ? "variable" : "keyword";
  return "either";
}

/** The core reads `null` as a name in `null.a` and, once a node has been called so, in `return` and `delete`. */
function readNull(tokens: readonly Token[], index: number, declared: Set<string>): Reading {
  const [previous, { text }, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (is(previous, "(") && is(next, ":")) declared.add(text);
  const listed = declared.has(text) && isAny(previous, ["return", "delete", ",", "("]);
  return listed || is(next, ".") ? "variable" : "keyword";
}

/**
 * Most soft keywords need no help: only one reading leads to a parse. A few can stand where a variable can and be
 * followed by the same tokens, as in `not (a)` or `return merge (a)`. Each of those is given one reading here.
 */
export function settleSoftKeywords(tokens: readonly Token[], spelling: Spelling): void {
  const declaredNulls = new Set<string>();
  const read = (index: number, keyword: string): Reading => {
    if (keyword === "when" && !is(tokens[index - 1], "case")) return "either";
    if (keyword === "null") return spelling === "core" ? readNull(tokens, index, declaredNulls) : "either";
    if (!CLAUSE_WORDS.includes(keyword)) return byWhatFollows(tokens, index, keyword);
    return spelling === "core" ? readClauseWord(tokens, index, keyword) : "either";
  };
  tokens.forEach((token, index) => {
    if (token.text === ";") declaredNulls.clear();
    const keyword = token.type === "word" ? keywordOf(token.text, spelling) : undefined;
    if (keyword === undefined || !CONTESTED_WORDS.includes(keyword)) return;
    const reading = read(index, keyword);
    if (reading === "variable") token.terminals = tokenClass("%word %name %variable");
    if (reading !== "keyword") return;
    // `(not $flag)` is a negation, and never a node called `not`.
    const negates = keyword === "not" && isAny(tokens[index + 1], ["{", "%parameter"]);
    token.terminals = tokenClass(`${keyword} %word${negates ? "" : " %name"}`);
  });
}
