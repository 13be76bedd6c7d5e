// Declaring a type again only adds optional attributes.

import type { NodeType } from "@minigql/graph";
import { printDeclaredType } from "@minigql/graph/internal";
import type { Name } from "@minigql/parser/internal";
import type { Reporter } from "../../reporter.js";
import type { KnownType } from "../../schema/known-schema.js";

export function expectOnlyAdditions(
  label: Name,
  type: NodeType,
  before: KnownType | undefined,
  reporter: Reporter,
): void {
  if (!before?.declared) return;
  const now = new Map(type.attributes.map((attribute) => [attribute.name, attribute]));
  for (const name of new Set([...before.attributes.keys(), ...now.keys()])) {
    const [old, fresh] = [before.attributes.get(name), now.get(name)];
    const isAllowed = old
      ? old.inferred || (fresh && printDeclaredType(old) === printDeclaredType(fresh))
      : fresh?.optional;
    if (isAllowed) continue;
    reporter.error(label.span, {
      code: "SchemaConflict",
      message: `\`${label.text}\` is already declared ${old ? `with \`${name} ${printDeclaredType(old)}\`` : `without \`${name}\``}`,
      hint: "declaring a type again can only add optional attributes",
    });
  }
}
