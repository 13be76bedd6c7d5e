// Only a call that stands alone has `yield *`.

import type { Checker } from "../../checker.js";
import type { Field } from "../../environment.js";
import type { InstructionOf } from "../../instructions/block.js";
import { listing } from "../../wording.js";

export function expectNamedYields(
  { yields, standalone, span }: InstructionOf<"Call">,
  outputs: readonly Field[],
  checker: Checker,
): void {
  if (yields !== "*" || standalone) return;
  checker.error(span, {
    code: "UnexpectedSyntax",
    message: "`yield *` is only for a call that stands alone",
    hint:
      listing(
        "name the fields that you need:",
        outputs.map(({ name }) => name),
      ) ?? "name the fields",
  });
}
