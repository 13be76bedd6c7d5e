// Only a call that stands alone takes its arguments from the parameters.

import { printName } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import type { Input } from "../../environment.js";
import type { InstructionOf } from "../../instructions/block.js";

export function expectWrittenArguments(
  { procedure, args, standalone, span }: InstructionOf<"Call">,
  required: readonly Input[],
  checker: Checker,
): boolean {
  if (args || standalone || required.length === 0) return true;
  checker.error(span, {
    code: "InvalidArgumentPassingMode",
    message: `inside a query, \`${procedure.text}\` needs its arguments in brackets`,
    hint: `write \`${procedure.text}(${required.map(({ name }) => `$${printName(name)}`).join(", ")})\``,
  });
  return false;
}
