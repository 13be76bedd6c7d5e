// In MiniGQL, an attribute holds a scalar or a list of them.

import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import type { Type } from "../../types/type.js";
import { printType } from "../../types/type.js";

function isStorable(type: Type): boolean {
  return type.kind === "list" ? isStorable(type.element) : !["map", "node", "edge", "path"].includes(type.kind);
}

export function expectStorable({ type, span }: Term, name: string, checker: Checker): boolean {
  if (isStorable(type)) return true;
  checker.error(span, {
    code: "InvalidPropertyType",
    message: `attribute \`${name}\` cannot hold a value of type ${printType(type)}`,
    hint: "store its parts as attributes of their own, or link to it with an edge",
  });
  return false;
}
