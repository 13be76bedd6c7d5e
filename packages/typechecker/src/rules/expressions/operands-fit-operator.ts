// An operator is given operands of types that it can combine.

import type { Problem } from "@minigql/diagnostics";
import type { BinaryOperator } from "@minigql/parser/internal";
import type { Type } from "../../types/type.js";
import { isNumeric, printType } from "../../types/type.js";

function repair(operator: BinaryOperator, left: Type, right: Type): string | undefined {
  if (left.kind !== "string" && right.kind !== "string") return undefined;
  if (operator === "in" && right.kind === "string") return "`contains` looks for one string in another";
  if (operator === "+") return "`toString` makes text of a value";
  const other = left.kind === "string" ? right : left;
  if (isNumeric(other)) return "`toInteger` and `toFloat` read a number from text, and `toString` makes text of one";
  return other.kind === "date" ? 'write a date as `date("2020-12-31")`' : undefined;
}

export function wrongOperands(operator: BinaryOperator, left: Type, right: Type): Problem {
  return {
    code: "InvalidArgumentType",
    message: `\`${operator}\` cannot take ${printType(left)} and ${printType(right)}`,
    hint: repair(operator, left, right),
  };
}
