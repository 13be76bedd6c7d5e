// In MiniGQL, a map that replaces all attributes has each required one.

import type { Checker } from "../../checker.js";
import type { KnownType } from "../../schema/known-schema.js";
import type { Term } from "../../typed/terms.js";

export function expectRequiredKept({ type, span }: Term, owners: readonly KnownType[], checker: Checker): void {
  const kept = checker.isStrict && type.kind === "map" ? type.fields : undefined;
  if (!kept) return;
  const attributes = owners.flatMap((owner) => [...owner.attributes.values()]);
  const lost = attributes.find(({ name, optional }) => !optional && !kept.has(name));
  if (!lost) return;
  checker.error(span, {
    code: "InvalidArgumentType",
    message: `attribute \`${lost.name}\` is required, but this map would unset it`,
    hint: "use `+=` to keep it",
  });
}
