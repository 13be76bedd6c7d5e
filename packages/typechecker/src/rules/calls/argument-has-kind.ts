// Each argument of a function is of a kind that its parameter accepts.

import type { Checker } from "../../checker.js";
import { expectParameter } from "../../flow/parameters.js";
import type { Parameter, Signature } from "../../functions/signature.js";
import { parameterAt } from "../../functions/signature.js";
import type { Term } from "../../typed/terms.js";
import { mayBe, printType } from "../../types/type.js";
import { alternatives } from "../../wording.js";
import { expectNoFloat } from "../expressions/int-is-not-float.js";

/** What is said, before or while a query runs, of an argument of the wrong kind. */
export function wrongArgument(name: string, { accepts, name: parameter }: Parameter, found: string): string {
  return `\`${name}\` expects ${accepts === "any" ? "any value" : alternatives(accepts)} as its \`${parameter}\`, but found ${found}`;
}

export function expectArgument(
  name: string,
  signature: Signature,
  position: number,
  argument: Term,
  checker: Checker,
): Term {
  const parameter = parameterAt(signature, position);
  if (parameter.accepts === "any") return argument;
  expectParameter(argument, parameter.accepts, checker);
  if (parameter.accepts.some((kind) => mayBe(argument.type, kind)))
    return expectNoFloat(argument, parameter.accepts, `\`${parameter.name}\` of \`${name}\``, checker);
  return checker.error(argument.span, {
    code: (signature.codeAlsoAtCompileTime && signature.runtimeCode) || "InvalidArgumentType",
    message: wrongArgument(name, parameter, printType(argument.type)),
    hint: `as in \`${signature.example}\``,
  });
}
