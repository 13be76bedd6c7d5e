import { SORT_PREFIX_LENGTH } from "../../../layout/values.js";
import type { Lane } from "../../sql/lanes.js";
import { checkedInt, deferred } from "../arithmetic.js";
import { onFloat } from "./numbers.js";
import { WHITE_SPACE } from "./strings.js";
import type { Site, Translations } from "./translation.js";

const DECIMAL = "[+-]?(?:[0-9]+[.]?[0-9]*|[.][0-9]+)(?:[eE][+-]?[0-9]+)?";

/** The text without the blanks around it, if that matches the pattern, and else null. */
function ifLike(text: Lane, pattern: string, { select }: Site): string {
  const trimmed = `btrim(${deferred(text)}, ${select.compilation.bind(WHITE_SPACE, "text")})`;
  return `substring(${trimmed} COLLATE "C" FROM '^(?:${pattern})$')`;
}

function textOf({ kind, sql }: Lane): string | undefined {
  if (kind === "date") return `to_char(${sql}, 'YYYY-MM-DD')`;
  if (kind.endsWith("time")) return `substr(${sql}, ${SORT_PREFIX_LENGTH + 1})`;
  return ["string", "int", "bool", "duration"].includes(kind) ? `(${sql})::text` : undefined;
}

export const CONVERSIONS: Translations = {
  toFloat: ([x], site) =>
    x.kind === "string"
      ? { kind: "float", sql: `${ifLike(x, `${DECIMAL}|NaN|[+-]?Infinity`, site)}::float8` }
      : onFloat((sql) => sql)([x], site),
  toInteger: ([x], site) => {
    if (x.kind === "int") return x;
    if (x.kind === "bool") return { kind: "int", sql: `(${x.sql})::integer::bigint`, bound: 1 };
    if (x.kind !== "float" && x.kind !== "string") return undefined;
    const number = x.kind === "float" ? `NULLIF(${deferred(x)}, 'NaN')` : `${ifLike(x, DECIMAL, site)}::numeric`;
    return checkedInt(`trunc(${number})::bigint`, x.bound ?? Infinity, site.span, site.select.compilation);
  },
  toBoolean: ([x], site) => {
    if (x.kind === "string")
      return { kind: "bool", sql: `${ifLike(x, "[tT][rR][uU][eE]|[fF][aA][lL][sS][eE]", site)}::boolean` };
    return x.kind === "bool" ? x : x.kind === "int" ? { kind: "bool", sql: `(${x.sql} <> 0)` } : undefined;
  },
  toString: ([x]: readonly Lane[]): Lane | undefined => {
    const sql = textOf(x);
    return sql === undefined ? undefined : { kind: "string", sql, hasHighCharacters: x.hasHighCharacters };
  },
};
