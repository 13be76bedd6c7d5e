// In MiniGQL, `merge` matches on no value that may be null.

import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import { RULE_OUT_NULL } from "../../wording.js";

export function expectMergeable({ type, span }: Term, checker: Checker): void {
  if (!checker.isStrict || (!type.nullable && type.kind !== "null")) return;
  checker.error(span, {
    code: "InvalidArgumentType",
    message: "`merge` cannot match on a value that may be null",
    hint: RULE_OUT_NULL,
  });
}
