import type { Problem } from "@minigql/diagnostics";
import { Reader, type SyntaxFault } from "@minigql/parser/internal";
import { actions, mykeyTables } from "../grammar/generated/grammars.js";
import type { Program } from "./tree.js";

const RESERVED =
  "IMPORT MATCH OPTION WHERE MERGE SET DELETE RETURN DISTINCT AND OR NOT IN IS NULL EACH BY FILL WITH true false null";
const UNRESERVED = "id labels exists collect intersect inter string integer boolean Positive Negative";
const SYMBOLS = "-[ ]-> <-[ ]- <= >= == != =~ < > = + - * / ( ) { } , . :";

const PHRASES: Readonly<Record<string, string>> = {
  "%name": "a name",
  "%word": "a name",
  "%string": "a string",
  "%integer": "an integer",
  regex: "a pattern in quotes",
  clause: "a clause",
  path: "a path",
  relationship: "a relationship",
  literal: "a literal",
  property: "a property such as `n.age`",
  ...Object.fromEntries(
    ["expression", "conjunction", "test", "sum", "term", "unary"].map((rule) => [rule, "an expression"]),
  ),
  ...Object.fromEntries(["comparator", "sumOperator", "productOperator"].map((rule) => [rule, "an operator"])),
};

/** For those who know Cypher, by the text that is found. */
const HINTS_BY_TEXT: ReadonlyMap<string, string> = new Map([
  ["=", "compare with `==`"],
  [";", "clauses follow one another without `;`, and the program ends without one"],
  ["OPTIONAL", "write `OPTION`"],
  ["CREATE", "add to the graph with `MERGE`"],
]);
const RELATIONSHIP_HINT = "a relationship is one step in one direction, as in `-[]->`, `-[r:T]->` or `<-[r:T]-`";
const HINTS_IN_MATCH: ReadonlyMap<string, string> = new Map([
  ["{", "test properties in `WHERE`, as in `n.age == 30`"],
  ...["-", "<", "*", "]-"].map((text) => [text, RELATIONSHIP_HINT] as const),
]);

function habitHint(before: SyntaxFault["before"], text: string): string | undefined {
  const last = before[before.length - 1];
  if (last.text === "<" && text === ">") return "write `!=`";
  if (last.type === "integer" && text === ".") return "numbers are integers, and a file's fractions are strings";
  if (last.text === "RETURN" && text === "*") return "`RETURN` alone gives the whole graph";
  const clause = before.findLast((token) => /^(?:MATCH|WHERE|MERGE|SET|DELETE|RETURN)$/.test(token.text))?.text;
  if (clause === "RETURN" && text !== ";") return undefined;
  return (clause === "MATCH" ? HINTS_IN_MATCH.get(text) : undefined) ?? HINTS_BY_TEXT.get(text);
}

function hintFor({ problem, before, found }: SyntaxFault): string | undefined {
  const habit = found && habitHint(before, found.text);
  if (habit) return habit;
  if (before.some(({ text }, at) => text === "RETURN" && !/^[.:]$/.test(before[at - 1].text)))
    return "`RETURN` comes last, and takes variables and their properties";
  if (!found) return "a program ends with `RETURN`";
  if (found.type === "regex") return "write a string in double quotes";
  const capitals = found.text.toUpperCase();
  return capitals !== found.text && RESERVED.split(" ").includes(capitals) ? `write \`${capitals}\`` : problem.hint;
}

function reword(fault: SyntaxFault): Problem {
  const { problem, span, before, found } = fault;
  const place = `Parse error at line:column (${span.line}, ${span.column})`;
  if (before.length < 2)
    return { ...problem, message: 'Import Statement Error: a program opens with `IMPORT "file"`', hint: undefined };
  if (found?.text === "IMPORT")
    return { ...problem, message: "Import Statement Error: a program has only one `IMPORT`", hint: undefined };
  return { ...problem, message: `${place}: ${problem.message}`, hint: hintFor(fault) };
}

export function createReader(): Reader<Program> {
  const [reserved, unreserved] = [new Set(RESERVED.split(" ")), new Set(UNRESERVED.split(" "))];
  return new Reader({
    lexer: {
      space: { match: /\s+/, lineBreaks: true },
      comment: /\/\/[^\r\n]*/,
      name: /[A-Za-z]\w*/,
      integer: /\d+/,
      string: /"[^"\r\n]*"/,
      regex: /'[^'\r\n]*'/,
      symbol: SYMBOLS.split(" "),
    },
    terminalsOf(type, text) {
      if (type !== "name") return type === "symbol" ? text : `%${type}`;
      if (reserved.has(text)) return `${text} %word`;
      return unreserved.has(text) ? `${text} %name %word` : "%name %word";
    },
    tables: mykeyTables(),
    actions: actions(),
    phrases: PHRASES,
    reword,
  });
}
