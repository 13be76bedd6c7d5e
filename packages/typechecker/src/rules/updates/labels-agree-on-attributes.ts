// In MiniGQL, the labels of one node give the same type to each attribute that they share.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import { isDeclared, type KnownType } from "../../schema/known-schema.js";
import { printType } from "../../types/type.js";

/** Two inferred attributes need not agree, as they widen. */
export function expectAgreeingLabels(held: KnownType, gained: KnownType, span: Span, checker: Checker): boolean {
  for (const own of held.attributes.values()) {
    const other = gained.attributes.get(own.name);
    if (!other || !(isDeclared(held, own) || isDeclared(gained, other))) continue;
    const [first, second] = [printType(own.type), printType(other.type)];
    if (first === second || first === "any" || second === "any") continue;
    checker.error(span, {
      code: "InvalidArgumentType",
      message: `a node cannot be both \`${held.label}\` and \`${gained.label}\`: attribute \`${own.name}\` has type ${first} in one and ${second} in the other`,
      hint: "give the two attributes one type, or different names",
    });
    return false;
  }
  return true;
}
