// In MiniGQL, an argument has one of its parameter's types, where those say more than its kinds.

import type { Checker } from "../../checker.js";
import { areAlike } from "../../expressions/operator-types.js";
import { parameterAt, type Signature } from "../../functions/signature.js";
import type { Term } from "../../typed/terms.js";
import { printType } from "../../types/type.js";
import { alternatives } from "../../wording.js";

export function expectArgumentType(
  name: string,
  signature: Signature,
  position: number,
  argument: Term,
  checker: Checker,
): Term {
  const { types, name: parameter } = parameterAt(signature, position);
  if (!checker.isStrict || !types || types.some((type) => areAlike(argument.type, type))) return argument;
  return checker.error(argument.span, {
    code: "InvalidArgumentType",
    message: `\`${name}\` expects ${alternatives(types.map(printType))} as its \`${parameter}\`, but found ${printType(argument.type)}`,
    hint: `as in \`${signature.example}\``,
  });
}
