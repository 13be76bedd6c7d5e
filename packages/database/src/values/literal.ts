import type { ResultValue } from "@minigql/graph";
import { type Expression, parseExpression } from "@minigql/parser/internal";

function constantValue(expression: Expression): ResultValue | undefined {
  if (expression.kind === "literal") return expression.value;
  if (expression.kind !== "list" && expression.kind !== "map") return undefined;
  const parts = expression.kind === "list" ? expression.items : expression.entries.map((entry) => entry.value);
  const values = parts.map(constantValue);
  if (!values.every((value) => value !== undefined)) return undefined;
  return expression.kind === "list"
    ? values
    : Object.fromEntries(expression.entries.map(({ key }, at) => [key.text, values[at]]));
}

/** The value of a text that is exactly one literal, such as `42`, `"a"` or `[1, {b: true}]`. An int is a bigint. */
export function parseLiteral(text: string): ResultValue | undefined {
  const options = { dialect: "cypher" } as const;
  const { expression } = parseExpression(text, options);
  // A comment or a bracket round it would be lost, and `007` is more likely a name than the number 7.
  const isWhole = expression?.span.start === 0 && expression.span.end === text.length && !/^-?0\d/.test(text);
  return isWhole ? constantValue(expression) : undefined;
}
