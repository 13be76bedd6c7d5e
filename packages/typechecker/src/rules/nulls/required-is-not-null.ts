// In MiniGQL, a required attribute is given no value that may be null.

import type { Problem } from "@minigql/diagnostics";
import type { Attribute } from "@minigql/graph";
import type { Checker } from "../../checker.js";
import type { KnownType } from "../../schema/known-schema.js";
import { isDeclared } from "../../schema/known-schema.js";
import type { Term } from "../../typed/terms.js";
import type { Type } from "../../types/type.js";
import { isNullable, printType } from "../../types/type.js";
import { RULE_OUT_NULL } from "../../wording.js";

function nullValue({ name, type }: Attribute, value: Type): Problem {
  const code = "InvalidArgumentType";
  if (value.kind === "null")
    return {
      code,
      message: `attribute \`${name}\` is required, so it cannot be unset`,
      hint: "declare it optional with `?`",
    };
  const message = `attribute \`${name}\` has type ${printType(type)}, but the value has type ${printType(value)} and may be null`;
  return { code, message, hint: RULE_OUT_NULL };
}

/** A value of type `any` is checked when it is stored. */
export function expectPresentValue(
  { type, span }: Term,
  owner: KnownType,
  attribute: Attribute,
  checker: Checker,
): boolean {
  if (attribute.optional || !isDeclared(owner, attribute) || type.kind === "any" || !isNullable(type)) return true;
  checker.error(span, nullValue(attribute, type));
  return false;
}
