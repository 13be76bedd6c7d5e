// Only the functions whose floats are the same to the last digit on every system.
import { isNumeric } from "../../sql/lanes.js";
import { checkedInt, deferred } from "../arithmetic.js";
import { constant } from "../constants.js";
import type { Translation, Translations } from "./translation.js";

/** PostgreSQL rounds to no more decimal places. */
const MOST_PLACES = 1000n;

export function onFloat(translate: (x: string) => string, staysFinite = true): Translation {
  return ([x]) => {
    const bound = staysFinite && x.bound !== undefined ? x.bound + 1 : undefined;
    return isNumeric(x) ? { kind: "float", sql: translate(`(${x.sql})::float8`), bound } : undefined;
  };
}

const ceil = onFloat((x) => `ceil(${x})`);
const roundToWhole = onFloat((x) => `(floor(${x}) + CASE WHEN ${x} - floor(${x}) >= 0.5 THEN 1 ELSE 0 END)`);

export const NUMBERS: Translations = {
  abs: ([x], { span, select }) => {
    if (x.kind === "int") return checkedInt(`abs(${deferred(x)})`, x.bound ?? Infinity, span, select.compilation);
    return x.kind === "float" ? { kind: "float", sql: `abs(${x.sql})`, bound: x.bound } : undefined;
  },
  sign: ([x]) => (isNumeric(x) ? { kind: "int", sql: `sign((${x.sql})::float8)::bigint`, bound: 1 } : undefined),
  ceil,
  ceiling: ceil,
  floor: onFloat((x) => `floor(${x})`),
  round: ([x, places, mode], site) => {
    const count = places ? places.constant : 0n;
    if (mode || typeof count !== "bigint" || count < 0n || count > MOST_PLACES || !isNumeric(x)) return undefined;
    if (count === 0n) return roundToWhole([x], site);
    return { kind: "float", sql: `round((${x.sql})::text::numeric, ${count})::float8`, bound: x.bound && x.bound + 1 };
  },
  sqrt: onFloat((x) => `sqrt(CASE WHEN ${x} < 0 THEN 'NaN' ELSE ${x} END)`, false),
  isNaN: ([x]) => (isNumeric(x) ? { kind: "bool", sql: `((${x.sql})::float8 = 'NaN')` } : undefined),
  pi: (_, { select }) => constant(Math.PI, select.compilation),
  e: (_, { select }) => constant(Math.E, select.compilation),
};
