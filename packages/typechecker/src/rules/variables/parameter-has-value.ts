// Each parameter that a program uses is given a value.

import type { Span } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";

export function expectParameterValue(name: string, span: Span, checker: Checker): boolean {
  const { parameters } = checker.program.environment;
  if (!parameters || parameters.has(name)) return true;
  checker.error(span, {
    code: "MissingParameter",
    message: `parameter \`$${name}\` has no value`,
    hint: didYouMean(name, parameters.keys()) ?? `give it with \`--param ${name}=VALUE\`, or in the option \`params\``,
  });
  return false;
}
