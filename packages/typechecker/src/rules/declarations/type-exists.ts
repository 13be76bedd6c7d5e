// The type of an attribute is one that the store has.

import type { Span } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";
import type { AttributeType } from "@minigql/graph";
import { SCALAR_KINDS } from "@minigql/graph/internal";
import type { Reporter } from "../../reporter.js";

const TYPE_NAMES = [...SCALAR_KINDS, "any" as const];

/** The type of that name, or `any` after an error. */
export function expectKnownType(name: string, span: Span, reporter: Reporter): AttributeType {
  const kind = TYPE_NAMES.find((known) => known === name);
  if (kind) return { kind };
  reporter.error(span, {
    code: "UnknownType",
    message: `there is no type \`${name}\``,
    hint: didYouMean(name, TYPE_NAMES) ?? `the types are ${TYPE_NAMES.join(", ")}`,
  });
  return { kind: "any" };
}
