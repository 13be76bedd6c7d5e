// The operands of `and`, `or` and `xor` are bools.

import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import { mayBe, printType } from "../../types/type.js";

export function expectBoolOperands(operator: string, operands: readonly Term[], checker: Checker): boolean {
  const misfits = operands.filter(({ type }) => !mayBe(type, "bool"));
  if (misfits.length === 0) return true;
  const shown = operands.length === 2 ? operands.filter(({ type }) => type.kind !== "invalid") : misfits;
  checker.error(misfits[0].span, {
    code: "InvalidArgumentType",
    message: `\`${operator}\` expects bool operands, but found ${shown.map(({ type }) => printType(type)).join(" and ")}`,
    hint: "each side is a whole condition, as in `x = 1 or x = 2`",
  });
  return false;
}
