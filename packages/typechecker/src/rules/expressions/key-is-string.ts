// A map, a node or an edge is indexed by a string.

import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import { mayBe, printType } from "../../types/type.js";

export function expectStringKey({ type, span }: Term, checker: Checker): void {
  if (mayBe(type, "string")) return;
  checker.error(span, {
    code: "MapElementAccessByNonString",
    message: `a key is a string, but found ${printType(type)}`,
    hint: "only a list is indexed by position",
  });
}
