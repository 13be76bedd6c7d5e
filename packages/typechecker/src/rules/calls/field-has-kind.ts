// In MiniGQL, each field of a map that describes a date, a time or a duration is of a kind that the field takes.

import type { Checker } from "../../checker.js";
import type { Parameter } from "../../functions/signature.js";
import { constant, type Term } from "../../typed/terms.js";
import { expectKind } from "../expressions/value-has-kind.js";

export function expectFieldKinds({ fieldKinds }: Parameter, argument: Term, checker: Checker): void {
  const { type, span } = argument;
  if (!checker.isStrict || !fieldKinds || type.kind !== "map") return;
  for (const [key, field] of type.fields ?? []) {
    const written = argument.kind === "map" ? argument.args[argument.keys.lastIndexOf(key)] : undefined;
    expectKind(written ?? constant(null, field, span), fieldKinds(key.toLowerCase()), `field \`${key}\``, checker);
  }
}
