import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../checker.js";
import { expectAgreeingLabels } from "../rules/updates/labels-agree-on-attributes.js";
import { shareAttributes } from "./widening.js";

/** A node that may have the `held` labels gains others, so that its attributes come to belong to all their types. */
export function checkLabelsGained(
  held: readonly string[],
  gained: readonly { name: string; span: Span }[],
  checker: Checker,
): void {
  if (!checker.isStrict) return;
  const { schema } = checker.program;
  const others = schema.typesOf("node", held);
  for (const { name, span } of gained) {
    const type = schema.find("node", name);
    if (!type) continue;
    if (!others.every((other) => expectAgreeingLabels(other, type, span, checker))) return;
    for (const other of others) shareAttributes(other, type);
    others.push(type);
  }
}
