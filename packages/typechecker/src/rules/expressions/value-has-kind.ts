// A value is of a kind that its place takes.

import type { Checker } from "../../checker.js";
import { expectParameter } from "../../flow/parameters.js";
import type { Term } from "../../typed/terms.js";
import type { Type } from "../../types/type.js";
import { isUnknown, mayBe, printType } from "../../types/type.js";
import { alternatives } from "../../wording.js";
import { expectNoFloat } from "./int-is-not-float.js";

/** The term, or an error if it cannot be of one of the kinds. `role` says what it is for, as in "`where`". */
export function expectKind(term: Term, kinds: readonly Type["kind"][], role: string, checker: Checker): Term {
  expectParameter(term, kinds, checker);
  if (isUnknown(term.type) || kinds.some((kind) => mayBe(term.type, kind)))
    return expectNoFloat(term, kinds, role, checker);
  return checker.error(term.span, {
    code: "InvalidArgumentType",
    message: `${role} expects ${alternatives(kinds)}, but found ${printType(term.type)}`,
    hint: kinds[0] === "bool" ? "compare it with something, as with `=`, `>` or `is not null`" : undefined,
  });
}
