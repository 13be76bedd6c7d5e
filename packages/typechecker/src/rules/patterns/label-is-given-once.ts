// In MiniGQL, a node variable has a label only where it is first used.

import type { NodeAct } from "@minigql/normalizer/internal";
import { printName } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import { alreadyBound } from "../variables/variable-is-new.js";

export function expectNoSecondLabel({ variable, labels }: NodeAct, checker: Checker): boolean {
  if (!labels || checker.program.rules.labelOnBoundNode !== "error") return true;
  checker.error(variable.span, alreadyBound(variable.text, `write \`(${printName(variable.text)})\` to use it again`));
  return false;
}
