// Only the call of an aggregate has `distinct`.

import type { Checker } from "../../checker.js";
import type { ExpressionOf } from "../../expressions/expression.js";

export function expectNoDistinct(name: string, { distinct, span }: ExpressionOf<"call">, checker: Checker): void {
  if (!distinct) return;
  checker.error(span, {
    code: "InvalidAggregation",
    message: `\`distinct\` is for aggregates, and \`${name}\` is none`,
    hint: "drop it, or write `return distinct`",
  });
}
