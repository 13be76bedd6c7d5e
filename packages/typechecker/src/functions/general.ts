import { joinAll } from "../types/join.js";
import { BOOL, isNullable, orNull, STRING, type Type, withoutNull } from "../types/type.js";
import { required, type Signatures } from "./signature.js";

const VALUE = required("value", "any");

export const GENERAL_FUNCTIONS = {
  coalesce: {
    parameters: [{ ...VALUE, repeats: true }],
    returns: (types: readonly Type[]): Type => (types.every(isNullable) ? joinAll(types) : withoutNull(joinAll(types))),
    takesNull: true,
    summary: "The first argument that is not null, or null if all are.",
    example: "coalesce(null, 2, 3)",
    result: "2",
  },
  nullIf: {
    parameters: [VALUE, required("unwanted", "any")],
    returns: ([value]: readonly Type[]): Type => orNull(value),
    takesNull: true,
    summary: "Null if the two are equal, and otherwise the first.",
    example: 'nullIf("n/a", "n/a")',
    result: "null",
  },
  exists: {
    parameters: [VALUE],
    returns: BOOL,
    takesNull: true,
    summary: "Whether the value is not null.",
    example: "exists(a.name)",
    result: "true",
  },
  randomUUID: {
    parameters: [],
    returns: STRING,
    volatile: true,
    summary: "A random UUID of version 4.",
    example: "size(randomUUID())",
    result: "36",
  },
} as const satisfies Signatures;
