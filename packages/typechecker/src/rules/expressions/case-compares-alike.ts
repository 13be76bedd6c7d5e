// In MiniGQL, each `when` of a `case` has a value that can equal its subject.

import type { Checker } from "../../checker.js";
import { areAlike } from "../../expressions/operator-types.js";
import type { Term } from "../../typed/terms.js";
import { printType } from "../../types/type.js";

export function expectComparableCase(subject: Term, test: Term, checker: Checker): void {
  if (!checker.isStrict || areAlike(subject.type, test.type)) return;
  checker.error(test.span, {
    code: "InvalidArgumentType",
    message: `\`case\` cannot compare ${printType(subject.type)} and ${printType(test.type)}`,
    hint: test.type.kind === "bool" ? "to test conditions, leave out the value after `case`" : undefined,
  });
}
