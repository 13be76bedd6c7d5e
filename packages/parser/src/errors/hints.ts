import { closestName } from "@minigql/diagnostics/internal";
import type { Expectation, Mismatch } from "../driver/grammar.js";
import { CLOSERS } from "../lexer/brackets.js";
import { keywordOf, type Spelling } from "../lexer/keywords.js";
import { is, isAny, type Token } from "../lexer/token.js";
import { quote } from "./quote.js";

/** The place where the parser stopped. */
export interface Scene extends Mismatch {
  readonly tokens: readonly Token[];
  /** Absent at the end of the text. */
  readonly found?: Token;
  readonly previous?: Token;
  readonly spelling: Spelling;
  /** A keyword as the dialect's users write it. */
  spell(keyword: string): string;
}

function intendedKeyword(scene: Scene, token?: Token, expected?: Expectation): string | undefined {
  if (token?.type !== "word" || !expected || keywordOf(token.text, scene.spelling)) return undefined;
  const word = token.text.toLowerCase();
  // There are so many keywords that a loose match would turn `select` into `delete`.
  const keywords = [...expected.terminals()].filter(
    (terminal) =>
      (terminal[0] === word[0] || terminal.endsWith(word.slice(-2))) && Math.abs(terminal.length - word.length) <= 2,
  );
  const keyword = closestName(
    token.text,
    keywords.filter((terminal) => /^[a-z]/.test(terminal)),
  );
  return keyword && scene.spell(keyword);
}

function misspeltKeyword(scene: Scene): string | undefined {
  const { found, expected, previous, expectedBefore } = scene;
  const here = intendedKeyword(scene, found, expected);
  if (here) return `did you mean \`${here}\`?`;
  // It may have passed for a name, as in `return distnct a`.
  const before = is(found, "%word") && intendedKeyword(scene, previous, expectedBefore);
  return before && previous ? `did you mean \`${before}\` in place of ${quote(previous.text)}?` : undefined;
}

/** What other languages write for an operator. */
const OPERATORS = new Map([
  ["&", "and"],
  ["|", "or"],
  ["!", "not"],
  ["mod", "%"],
  ["like", "contains"],
  ["startswith", "starts with"],
  ["endswith", "ends with"],
]);

function foreignOperator({
  tokens,
  index,
  found,
  previous,
  expected,
  expectedBefore,
  spell,
}: Scene): string | undefined {
  if (is(found, "=") && is(previous, "=")) return "a single `=` compares";
  if (found?.text.toLowerCase() === "not" && is(tokens[index + 1], "in")) {
    return `put \`${spell("not")}\` first, as in \`${spell("not")} x ${spell("in")} list\``;
  }
  const operator = OPERATORS.get(found?.text.toLowerCase() ?? "");
  // The first half of `&&` or `||` may have passed for part of a label, or for the bar of a comprehension.
  const awaited = found?.type === "symbol" && found.text === previous?.text ? expectedBefore : expected;
  const fits = operator !== undefined && awaited?.terminals().has(operator.split(" ")[0]);
  return fits ? `did you mean \`${spell(operator)}\`?` : undefined;
}

function sqlHabit({ tokens, index, spell }: Scene): string | undefined {
  const [word, next] = tokens.slice(index, index + 2).map(({ text }) => text.toLowerCase());
  if (word === "select") return `a query is written as in \`${spell("match")} (p: Person) ${spell("return")} p.name\``;
  if (word === "group" && next === "by") return "leave it out: rows are grouped by the columns that are no aggregates";
  return word === "having"
    ? `aggregate in a \`${spell("with")}\`, and follow that with \`${spell("where")}\``
    : undefined;
}

function patternSlip({ found, previous, expected }: Scene): string | undefined {
  const awaited = expected.terminals();
  if (expected.inside.has("pattern") && awaited.size === 1 && awaited.has("=") && previous) {
    return `a node stands in brackets, as in ${quote(`(${previous.text})`)}`;
  }
  const bareDash = is(found, "(") && is(previous, "-") && expected.inside.has("edge");
  return bareDash ? "an edge is written `-[:label]->`, or `--` for any label and direction" : undefined;
}

function quantifierSlip({ tokens, index, found, previous, expected }: Scene): string | undefined {
  const { inside } = expected;
  if (inside.has("pathQuantifier")) return "a quantifier is written `+`, `*`, `{2}`, `{1,3}`, `{2,}` or `{,3}`";
  if (inside.has("edgeDetail") && is(found, "+")) return "a quantifier comes after the edge, as in `-[:road]->+`";
  if (!inside.has("group")) return undefined;
  if (is(previous, "(") && is(tokens[index - 2], ")"))
    return "put an edge between two nodes, or `,` between two patterns";
  const unquantified = is(previous, ")") && expected.terminals().has("+") && !expected.terminals().has("-");
  return unquantified ? "a group needs a quantifier after its `)`, such as `+`, `*` or `{1,3}`" : undefined;
}

/** What to write for a `=`, by the rule that it stands in. */
const COLON_HINTS: readonly (readonly [rule: string, hint: string])[] = [
  ["mapEntry", "write `:` in place of `=`, as in `{age: 3}`"],
  ["mapProjectionItem", "write `:` in place of `=`, as in `p {age: 3}`"],
  ["edgeDetail", "write `:` in place of `=`, as in `-[r: knows]->`"],
  ["node", "write `:` in place of `=`, as in `(p: Person)`"],
  ["endpoint", "write `:` in place of `=`, as in `(:Person)`"],
  ["declaration", "write `:` in place of `=`, as in `-[:knows]->`"],
];

function equalsForColon({ found, expected }: Scene): string | undefined {
  if (!is(found, "=") || !expected.terminals().has(":")) return undefined;
  return COLON_HINTS.find(([rule]) => expected.inside.has(rule))?.[1];
}

function colonForEquals({ found, previous, expected, expectedBefore, spell }: Scene): string | undefined {
  const afterAttribute = is(found, ":") && expected.inside.has("setItem") && expected.terminals().has("=");
  // `set p: {age: 3}` starts like a label.
  const beforeMap =
    isAny(found, ["{", "=", "%parameter"]) && is(previous, ":") && expectedBefore?.inside.has("setItem");
  if (afterAttribute) return `write \`=\` in place of \`:\`, as in \`${spell("set")} p.age = 3\``;
  return beforeMap ? `write \`=\` in place of \`:\`, as in \`${spell("set")} p = {age: 3}\`` : undefined;
}

function declarationSlip({ found, previous, expected }: Scene): string | undefined {
  const inAttribute = expected.inside.has("attributeDeclaration");
  if (inAttribute && is(found, ":")) return "leave out the colon, as in `{age int}`";
  if (inAttribute && is(found, "=")) return "leave out the `=`, as in `{age int}`";
  if (inAttribute && is(previous, "key")) return "`key` comes after the type, as in `{id int key}`";
  const bareLabel = is(previous, ")") && expected.inside.has("declaration") && expected.terminals().has("-");
  return bareLabel ? "a node type without attributes is written `(:Label {})`" : undefined;
}

function unbalancedBracket({ tokens, index, found, expected }: Scene): string | undefined {
  const opener = tokens.findLast(
    ({ text, closer }, position) => position < index && Object.hasOwn(CLOSERS, text) && (closer < 0 || closer >= index),
  );
  if (!opener) return isAny(found, Object.values(CLOSERS)) ? "no bracket is open here" : undefined;
  const { text, span, closer } = opener;
  const overdue = !found || (closer < 0 && expected.terminals().has(CLOSERS[text]));
  return overdue ? `the \`${text}\` at line ${span.line}, column ${span.column} is still open` : undefined;
}

function reservedWord({ found, expected }: Scene): string | undefined {
  if (!found || !is(found, "%word") || is(found, "%name") || !expected.terminals().has("%name")) return undefined;
  return `${quote(found.text)} is a reserved word; to use it as a name, put it in backticks`;
}

/** The likeliest cause of a syntax error, if one stands out. */
export function hintAt(scene: Scene): string | undefined {
  return (
    foreignOperator(scene) ??
    sqlHabit(scene) ??
    misspeltKeyword(scene) ??
    equalsForColon(scene) ??
    colonForEquals(scene) ??
    patternSlip(scene) ??
    quantifierSlip(scene) ??
    declarationSlip(scene) ??
    unbalancedBracket(scene) ??
    reservedWord(scene)
  );
}
