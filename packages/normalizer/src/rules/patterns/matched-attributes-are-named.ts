// A pattern that is matched names each attribute that it tests.

import type { NodePattern } from "@minigql/parser/internal";
import type { Lowering } from "../../lowering/lowering.js";

export function expectNamedAttributes({ attributes }: NodePattern, lowering: Lowering): void {
  if (!attributes || attributes.kind === "map") return;
  lowering.report(attributes.span, {
    code: "InvalidParameterUse",
    message: "a parameter cannot stand for all the attributes of a pattern that is matched",
    hint: "name each one: `{id: $row.id}`",
  });
}
