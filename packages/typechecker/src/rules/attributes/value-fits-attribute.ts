// In MiniGQL, a value has the type of the attribute that it is written to.

import type { Attribute, AttributeType } from "@minigql/graph";
import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";
import type { Type } from "../../types/type.js";
import { isNullable, isNumeric, printType, withoutNull } from "../../types/type.js";

/** Null aside. A value of type `any` is checked when it is stored. */
function isAssignable(value: Type, attribute: AttributeType): boolean {
  if (["any", "never", "invalid"].includes(value.kind) || attribute.kind === "any") return true;
  if (isNullable(value)) return false;
  if (attribute.kind === "list") return value.kind === "list" && isAssignable(value.element, attribute.element);
  return value.kind === attribute.kind || (isNumeric(value) && attribute.kind === "float");
}

function conversionTo({ kind }: AttributeType, value: Type): string | undefined {
  if (value.kind !== "string" && !isNumeric(value)) return undefined;
  if (kind === "string") return "`toString` makes text of a value";
  if (kind === "int" || kind === "float") return `convert it with \`${kind === "int" ? "toInteger" : "toFloat"}\``;
  return undefined;
}

export function expectAssignable({ type, span }: Term, attribute: Attribute, checker: Checker): boolean {
  if (isAssignable(withoutNull(type), attribute.type)) return true;
  checker.error(span, {
    code: "InvalidArgumentType",
    message: `attribute \`${attribute.name}\` has type ${printType(attribute.type)}, but the value has type ${printType(type)}`,
    hint: conversionTo(attribute.type, type),
  });
  return false;
}
