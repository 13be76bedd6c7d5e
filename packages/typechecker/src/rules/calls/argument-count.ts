// A call has an argument for each required parameter, and none beyond the last.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { Parameter } from "../../functions/signature.js";

interface Callee {
  readonly name: string;
  readonly parameters: readonly Pick<Parameter, "name" | "optional" | "repeats">[];
  readonly example?: string;
}

export function expectArgumentCount(
  { name, parameters, example }: Callee,
  found: number,
  span: Span,
  checker: Checker,
): boolean {
  const least = parameters.filter((parameter) => !parameter.optional).length;
  const most = parameters.at(-1)?.repeats ? Number.POSITIVE_INFINITY : parameters.length;
  if (found >= least && found <= most) return true;
  const isOpen = !Number.isFinite(most);
  const range = isOpen ? `at least ${least}` : least === most ? `${least}` : `${least} to ${most}`;
  const noun = (isOpen ? least : most) === 1 ? "argument" : "arguments";
  const call = example ?? `${name}(${parameters.map((parameter) => parameter.name).join(", ")})`;
  checker.error(span, {
    code: "InvalidNumberOfArguments",
    message: `\`${name}\` takes ${range} ${noun}, but has ${found}`,
    hint: `as in \`${call}\``,
  });
  return false;
}
