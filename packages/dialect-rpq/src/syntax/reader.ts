import type { Problem } from "@minigql/diagnostics";
import { Reader, type SyntaxFault } from "@minigql/parser/internal";
import { actions, rpqTables } from "../grammar/generated/grammars.js";
import type { Script } from "./tree.js";

const KEYWORDS: readonly string[] = ["print", "fun", "not", "in", "true", "false"];

const HINTS_BY_TEXT: ReadonlyMap<string, string> = new Map([
  ["..", "the ends of a range are written in digits, as in `{1..10}`"],
  ["+", "for one or more, write `a . a*`"],
  ["/", "join labels with `.`, and start a comment with `//`"],
  ["=", "to test a value, write `x in {1}`"],
  ["'", "write a string in double quotes"],
  ["#", "start a comment with `//`"],
]);

function reword({ problem, before, found }: SyntaxFault): Problem {
  if (found?.type === "badString") {
    const hint = 'the escapes are `\\"` and `\\\\`';
    return { ...problem, message: "this string is not closed on its line, or has an unknown escape", hint };
  }
  const last = before.at(-1);
  const startsStatement = before.length === 1 || before.at(-2)?.text === ";";
  if (last?.type === "name" && startsStatement)
    return { ...problem, hint: "a statement is `print(…);` or `name = …;`" };
  if (last && problem.message.includes("`;`") && (!found || found.span.line > last.span.line))
    return { ...problem, hint: `end the statement on line ${last.span.line} with \`;\`` };
  const text = found?.type === "stray" ? found.text[0] : (found?.text ?? "");
  const key = last?.text === ".." ? last.text : text;
  if (key === "=" && startsStatement) return problem;
  return { ...problem, hint: HINTS_BY_TEXT.get(key) ?? problem.hint };
}

export function createReader(): Reader<Script> {
  return new Reader({
    lexer: {
      space: { match: /\s+/, lineBreaks: true },
      comment: /\/\/[^\r\n]*/,
      int: /[0-9]+/,
      string: /"[^"\\\r\n]*(?:\\["\\][^"\\\r\n]*)*"/,
      badString: /"[^"\r\n]*"?/,
      name: /[A-Za-z_][A-Za-z0-9_]*/,
      mark: ["..", ...".|&*(){},:;="],
    },
    terminalsOf: (type, text) => (type === "mark" || (type === "name" && KEYWORDS.includes(text)) ? text : `%${type}`),
    tables: rpqTables(),
    actions: actions(),
    phrases: {
      statement: "a statement",
      expression: "an expression",
      intersection: "an operand",
      negation: "an operand",
      membership: "an operand",
      concatenation: "an operand",
      star: "an operand",
      pattern: "a pattern",
      "%name": "a name",
      "%int": "an integer",
      "%string": "a string",
    },
    reword,
  });
}
