import type { Problem } from "@minigql/diagnostics";
import { Reader, type SyntaxFault } from "@minigql/parser/internal";
import { actions, opraTables } from "../grammar/generated/grammars.js";
import type { Program } from "./tree.js";

const KEYWORDS =
  "MATCH NODES PATHS SUCH THAT WHERE HAVING LET IN IF THEN ELSE AND OR NOT IS NULL SUM MAX MIN MINIMIZE MAXIMIZE true false";

function hintFor({ before, found }: SyntaxFault, keywords: readonly string[]): string | undefined {
  // A keyword in the wrong case reads as a name, so the fault may show only a token or two later.
  for (const token of [found, ...before.slice(-2).reverse()]) {
    const keyword = token?.type === "name" && keywords.find((word) => word.toLowerCase() === token.text.toLowerCase());
    if (keyword) return `keywords are case-sensitive: write \`${keyword}\``;
  }
  const last = before.at(-1);
  if (last?.type === "name" && found?.text === ".") return `a property is read like a call: \`name(${last.text})\``;
  if (found?.text === "'" && last?.type === "symbol") return "a string is written in double quotes";
  if (found?.text === "!") return "write `<>` or `NOT`";
  if (found?.text === "=" && last?.text === "=") return "compare with one `=`";
  const clause = before.findLast(({ text }) => ["MATCH", "WHERE", "HAVING", "IN"].includes(text))?.text;
  if (clause === "WHERE" && found?.text === "+") return "for one or more, write `a a*`";
  const isBareTest = clause === "WHERE" && last?.text === ")" && /^(?:[<=>]+|IS|AND|OR)$/.test(found?.text ?? "");
  return isBareTest ? "a test of one position stands in brackets, as in `(size(p) = 1).*`" : undefined;
}

export function createReader(): Reader<Program> {
  const keywords = KEYWORDS.split(" ");
  return new Reader({
    lexer: {
      space: { match: /\s+/, lineBreaks: true },
      comment: /\/\/[^\r\n]*/,
      number: /[0-9]+(?:\.[0-9]+)?/,
      string: /"[^"\\\r\n]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\r\n]*)*"/,
      name: { match: /[A-Za-z_][A-Za-z0-9_]*/, type: (text) => (keywords.includes(text) ? "keyword" : "name") },
      symbol: ["->", "<=", ">=", "<>", ..."<>=+-*/(),:;.|'@"],
    },
    terminalsOf: (type, text) => (type === "keyword" || type === "symbol" ? text : `%${type}`),
    tables: opraTables(),
    actions: actions(),
    phrases: {
      "%name": "a name",
      "%number": "a number",
      "%string": "a string",
      expression: "an expression",
      test: "an expression",
      conjunction: "an expression",
      negation: "an expression",
      sum: "an expression",
      product: "an expression",
      atom: "an expression",
      pattern: "a regular expression",
      sequence: "a regular expression",
      repetition: "a regular expression",
      comparator: "a comparison",
    },
    reword(fault): Problem {
      const { problem, found } = fault;
      if (found?.type === "stray" && found.text === '"')
        return { ...problem, message: "this string is not closed, or has an escape that JSON lacks" };
      return { ...problem, hint: hintFor(fault, keywords) ?? problem.hint };
    },
  });
}
