// In MiniGQL, a map or an element that replaces all attributes has each required one.

import type { Checker } from "../../checker.js";
import { attributeNames, typesOf } from "../../schema/element-types.js";
import type { KnownType } from "../../schema/known-schema.js";
import type { Term } from "../../typed/terms.js";

export function expectRequiredKept({ type, span }: Term, owners: readonly KnownType[], checker: Checker): void {
  const sources = typesOf(type, checker);
  const kept = type.kind === "map" ? type.fields : sources.length > 0 && new Set(attributeNames(sources));
  if (!checker.isStrict || !kept) return;
  const attributes = owners.flatMap((owner) => [...owner.attributes.values()]);
  const lost = attributes.find(({ name, optional }) => !optional && !kept.has(name));
  if (!lost) return;
  checker.error(span, {
    code: "InvalidArgumentType",
    message: `attribute \`${lost.name}\` is required, but this ${type.kind} would unset it`,
    hint: "use `+=` to keep it",
  });
}
