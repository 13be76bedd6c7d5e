import { HIGH_CHARACTERS } from "../../layout/values.js";
import { unsupported } from "../refusal.js";
import { describe, firstOf, isNumeric, type Lane, type Lanes, type Shape } from "./lanes.js";

/** The kinds that sort, least first. */
const RANKS: readonly Shape["kind"][] = [
  "node",
  "edge",
  "list",
  "datetime",
  "localdatetime",
  "date",
  "time",
  "localtime",
  "string",
  "bool",
  "int",
  "float",
];

const TEXT_KINDS: readonly (string | undefined)[] = ["string", "datetime", "localdatetime", "time", "localtime"];

/** Up to here, every int is a float too. */
export const EXACT_INTS = 2 ** 53;

export function isOrdered({ kind }: Shape): boolean {
  return RANKS.includes(kind) && kind !== "node" && kind !== "edge";
}

/**
 * Strings sort by their UTF-16 units, in which U+E000 to U+FFFF come after all other characters. The collation "C"
 * goes by code points, so the greatest of those is put before each such character.
 */
export function shifted(text: string): string {
  const escaped = `replace(${text}, chr(1114111), chr(1114111) || chr(1))`;
  return `regexp_replace(${escaped}, '(${HIGH_CHARACTERS})', chr(1114111) || '\\1', 'g')`;
}

export function unshifted(text: string): string {
  return `replace(regexp_replace(${text}, '\\U0010FFFF(${HIGH_CHARACTERS})', '\\1', 'g'), chr(1114111) || chr(1), chr(1114111))`;
}

/** The SQL that sorts as the lane's values do. */
export function sortable(lane: Lane, isShifted = lane.hasHighCharacters): string {
  const { item } = lane;
  if (!RANKS.includes(lane.kind) || (item && (!RANKS.includes(item.kind) || item.hasHighCharacters)))
    throw unsupported(`the order of ${describe(lane)}`);
  if (!TEXT_KINDS.includes((item ?? lane).kind) || (lane.isStored && !isShifted)) return lane.sql;
  return `((${isShifted ? shifted(lane.sql) : lane.sql}) COLLATE "C")`;
}

/** The lanes from the least kind to the greatest. */
export function ranked(lanes: Lanes): Lanes {
  if (lanes.filter(({ kind }) => kind === "list" || kind === "boxed").length > 1)
    throw unsupported("sorting or grouping lists of several types");
  return lanes.toSorted((one, other) => RANKS.indexOf(one.kind) - RANKS.indexOf(other.kind));
}

/** The same, with ints and floats in one lane, where 1 and 1.0 are alike. */
export function withNumbersJoined(lanes: Lanes): Lanes {
  const numbers = lanes.filter(isNumeric);
  if (numbers.length < 2) return ranked(lanes);
  if (numbers.some(({ kind, bound = Infinity }) => kind === "int" && bound > EXACT_INTS))
    throw unsupported("sorting or grouping a mix of floats and large ints", "convert them with `toFloat`");
  const sql = firstOf(numbers.map((lane) => `(${lane.sql})::float8`));
  return ranked([...lanes.filter((lane) => !isNumeric(lane)), { kind: "float", sql }]);
}
