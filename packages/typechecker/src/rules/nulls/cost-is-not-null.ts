// In MiniGQL, the cost of an edge may not be null.

import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import { printType } from "../../types/type.js";

export function expectPresentCost({ type, span }: Term, checker: Checker): void {
  if (!checker.isStrict || (!type.nullable && type.kind !== "null")) return;
  checker.error(span, {
    code: "InvalidArgumentType",
    message: `a cost cannot be null, but this has type ${printType(type)}`,
    hint: "test it with `where … is not null` inside the edge, or use `coalesce`",
  });
}
