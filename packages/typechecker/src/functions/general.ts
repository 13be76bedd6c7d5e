import { BOOL, joinAll, STRING } from "../types/type.js";
import { likeFirst, required, type Signatures } from "./signature.js";

const VALUE = required("value", "any");

export const GENERAL_FUNCTIONS = {
  coalesce: {
    parameters: [{ ...VALUE, repeats: true }],
    returns: joinAll,
    takesNull: true,
    summary: "The first argument that is not null, or null if all are.",
    example: "coalesce(null, 2, 3)",
    result: "2",
  },
  nullIf: {
    parameters: [VALUE, required("unwanted", "any")],
    returns: likeFirst,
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
