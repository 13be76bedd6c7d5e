import { TEMPORAL_KINDS } from "@minigql/graph/internal";
import { BOOL, FLOAT, INT, listOf, orNull, STRING, type Type } from "../types/type.js";
import { required, type Signatures } from "./signature.js";

const STRICT = { runtimeCode: "InvalidArgumentValue", codeAlsoAtCompileTime: true } as const;
const LENIENT = { parameters: [required("value", "any")] } as const;
const EACH_ITEM = { parameters: [required("list", ["list"])] } as const;

/** The conversion always succeeds for those kinds. */
function nullUnless(result: Type, kinds: readonly Type["kind"][]): (args: readonly Type[]) => Type {
  return ([value]) => (kinds.includes(value.kind) ? result : orNull(result));
}

export const CONVERSION_FUNCTIONS = {
  toBoolean: {
    ...STRICT,
    parameters: [required("value", ["bool", "int", "string"])],
    returns: nullUnless(BOOL, ["bool", "int"]),
    summary: 'Reads `"true"` or `"false"` in any letter case; other text is null. Of the ints, only 0 is false.',
    example: 'toBoolean("TRUE")',
    result: "true",
  },
  toInteger: {
    ...STRICT,
    parameters: [required("value", ["bool", "int", "float", "string"])],
    returns: nullUnless(INT, ["bool", "int"]),
    summary: "The value as an int, without its fraction. Text that is not a number is null.",
    example: 'toInteger("-2.9")',
    result: "-2",
  },
  toFloat: {
    ...STRICT,
    parameters: [required("value", ["int", "float", "string"])],
    returns: nullUnless(FLOAT, ["int", "float", "number"]),
    summary: "The value as a float. Text that is not a number is null.",
    example: 'toFloat("1e3")',
    result: "1000.0",
  },
  toString: {
    ...STRICT,
    parameters: [required("value", ["bool", "int", "float", "string", ...TEMPORAL_KINDS])],
    returns: STRING,
    summary: "The value as text. Dates, times and durations are written as in ISO 8601.",
    example: "toString(2.0)",
    result: '"2.0"',
  },
  toBooleanOrNull: {
    ...LENIENT,
    returns: orNull(BOOL),
    summary: "As `toBoolean`, but null where that fails.",
    example: "toBooleanOrNull(1.5)",
    result: "null",
  },
  toIntegerOrNull: {
    ...LENIENT,
    returns: orNull(INT),
    summary: "As `toInteger`, but null where that fails.",
    example: "toIntegerOrNull(1e30)",
    result: "null",
  },
  toFloatOrNull: {
    ...LENIENT,
    returns: orNull(FLOAT),
    summary: "As `toFloat`, but null where that fails.",
    example: "toFloatOrNull(true)",
    result: "null",
  },
  toStringOrNull: {
    ...LENIENT,
    returns: orNull(STRING),
    summary: "As `toString`, but null where that fails.",
    example: "toStringOrNull([1])",
    result: "null",
  },
  toBooleanList: {
    ...EACH_ITEM,
    returns: listOf(orNull(BOOL)),
    summary: "`toBooleanOrNull` of each item.",
    example: 'toBooleanList(["true", "yes"])',
    result: "[true, null]",
  },
  toIntegerList: {
    ...EACH_ITEM,
    returns: listOf(orNull(INT)),
    summary: "`toIntegerOrNull` of each item.",
    example: 'toIntegerList(["1", "one"])',
    result: "[1, null]",
  },
  toFloatList: {
    ...EACH_ITEM,
    returns: listOf(orNull(FLOAT)),
    summary: "`toFloatOrNull` of each item.",
    example: 'toFloatList(["1", "one"])',
    result: "[1.0, null]",
  },
  toStringList: {
    ...EACH_ITEM,
    returns: listOf(orNull(STRING)),
    summary: "`toStringOrNull` of each item.",
    example: "toStringList([1, 2.5])",
    result: '["1", "2.5"]',
  },
} as const satisfies Signatures;
