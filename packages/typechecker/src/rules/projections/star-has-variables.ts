// `return *` has at least one column to return.

import type { Checker } from "../../checker.js";
import type { InstructionOf } from "../../instructions/block.js";

export function expectSomeColumn(
  { projection, needsAliases, span }: InstructionOf<"Return">,
  variables: readonly string[],
  checker: Checker,
): void {
  if (needsAliases || variables.length + projection.items.length > 0) return;
  checker.error(span, {
    code: "NoVariablesInScope",
    message: "`*` has no variables to return",
    hint: "name an element of the pattern, as in `(n)`",
  });
}
