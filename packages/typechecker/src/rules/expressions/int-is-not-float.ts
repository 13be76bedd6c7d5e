// In MiniGQL, a place that takes an int but no float is given no `number`, which may be either.

import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import { printType, type Type } from "../../types/type.js";

export function expectNoFloat(term: Term, kinds: readonly Type["kind"][], role: string, checker: Checker): Term {
  if (!checker.isStrict || term.type.kind !== "number" || !kinds.includes("int") || kinds.includes("float"))
    return term;
  return checker.error(term.span, {
    code: "InvalidArgumentType",
    message: `${role} expects int, but found ${printType(term.type)}, which may be a float`,
    hint: "convert it with `toInteger`",
  });
}
