import type { AggregateCall } from "@minigql/typechecker/internal";
import { match } from "ts-pattern";
import { unsupported } from "../refusal.js";
import {
  describe,
  isNumeric,
  isThere,
  type Lane,
  type Lanes,
  shapeOf,
  soleLane,
  sqlType,
  truthOf,
} from "../sql/lanes.js";
import { EXACT_INTS, ranked, shifted, sortable, unshifted, withNumbersJoined } from "../sql/ordering.js";
import type { Select } from "../sql/select.js";
import { choice } from "../terms/choices.js";
import { compare } from "../terms/comparisons.js";
import { itemLane } from "../terms/items.js";

/** Makes a column of one of SQL's aggregates. What is made of such columns is worked out outside the grouping. */
type Over = (name: string, argument: string, suffix?: string) => string;

function count(value: Lanes | undefined, distinct: boolean, over: Over): Lane {
  const lanes = value && (distinct ? withNumbersJoined(value) : value);
  const isEveryRow = !lanes || (!distinct && isThere(lanes) === "true");
  const counts = isEveryRow ? [over("count", "*")] : lanes.map(({ sql }) => over("count", sql));
  return { kind: "int", sql: `(${counts.join(" + ") || "0::bigint"})`, bound: EXACT_INTS, isPresent: true };
}

function numbersOf(value: Lanes, { name, distinct }: AggregateCall): { int?: Lane; float?: Lane } {
  const other = value.find((lane) => !isNumeric(lane));
  if (other) throw unsupported(`\`${name}\` of ${describe(other)}`);
  if (distinct) soleLane(value, `a distinct value for \`${name}\``);
  return Object.fromEntries(value.map((lane) => [lane.kind, lane]));
}

function sum(value: Lanes, call: AggregateCall, over: Over, rows: Select): Lanes {
  const { int, float } = numbersOf(value, call);
  const ints = int ? `COALESCE(${over("sum", int.sql)}, 0)` : "0";
  const floats = float ? `(${over("sum", float.sql)} + ${ints}::float8)` : "NULL::float8";
  const total: Lane = { kind: "float", sql: floats };
  if (call.into.type.kind === "float") return [{ ...total, sql: `COALESCE(${floats}, ${ints})`, isPresent: true }];
  if (int) rows.compilation.noteOverflow(call.span);
  const whole: Lane = { kind: "int", sql: `${ints}::bigint`, bound: int ? undefined : 0, isPresent: true };
  // Without a float in it, the sum is an int.
  return float ? choice([`${floats} IS NULL`], [[whole], [total]]) : [whole];
}

function average(value: Lanes, call: AggregateCall, over: Over): Lanes {
  numbersOf(value, call);
  if (value.length === 0) return [];
  const total = value.map(({ sql }) => `COALESCE(${over("sum", sql)}, 0)::float8`).join(" + ");
  const size = value.map(({ sql }) => over("count", sql)).join(" + ");
  const bound = value.every((lane) => lane.bound !== undefined)
    ? Math.max(...value.map((lane) => lane.bound ?? 0))
    : undefined;
  return [{ kind: "float", sql: `((0 + ${total}) / NULLIF(${size}, 0))`, bound }];
}

function extremeOfLane(name: "min" | "max", lane: Lane, over: Over): Lane {
  if (lane.kind === "bool") return { kind: "bool", sql: over(name === "min" ? "bool_and" : "bool_or", lane.sql) };
  const isShifted = lane.kind === "string" && lane.hasHighCharacters;
  const sql = over(name, isShifted ? `${shifted(lane.sql)} COLLATE "C"` : sortable(lane));
  return { ...shapeOf(lane), sql: isShifted ? unshifted(sql) : sql };
}

function extreme(name: "min" | "max", value: Lanes, over: Over, rows: Select): Lanes {
  const inOrder = name === "min" ? ranked(value) : ranked(value).toReversed();
  const extremes = inOrder.map((lane) => extremeOfLane(name, lane, over));
  const wins = (lane: Lane, next: Lane): string => {
    if (!isNumeric(lane) || !isNumeric(next)) return isThere([lane]);
    const [int, float] = name === "min" ? [lane, next] : [next, lane];
    // It is false for NaN, which is the greatest number.
    const isFloatLess = truthOf(compare([float], "<", [int], rows));
    return `${isThere([lane])} AND ${isFloatLess} IS NOT TRUE`;
  };
  const conditions = extremes.slice(0, -1).map((lane, at) => wins(lane, extremes[at + 1]));
  return extremes.length === 0
    ? []
    : choice(
        conditions,
        extremes.map((lane) => [lane]),
      );
}

function collect(value: Lanes, distinct: boolean, rows: Select, place?: string): Lane {
  const item = itemLane(value);
  if (!item) return { kind: "list", sql: "'{}'::boolean[]", isPresent: true };
  const argument = place ? `${item.sql} ORDER BY ${place}` : `${distinct ? "DISTINCT " : ""}${item.sql}`;
  const all = rows.export(`array_agg(${argument}) FILTER (WHERE ${item.sql} IS NOT NULL)`, true);
  const alias = rows.compilation.alias("u");
  const firsts = `SELECT ${alias}.item FROM unnest(${all}) WITH ORDINALITY ${alias}(item, place) GROUP BY 1 ORDER BY min(${alias}.place)`;
  const sql = distinct && place ? `ARRAY(${firsts})` : `COALESCE(${all}, '{}'::${sqlType(item)}[])`;
  return { kind: "list", item: shapeOf(item), sql, isPresent: true };
}

function deviation(name: string, value: Lanes, call: AggregateCall, over: Over): Lanes {
  numbersOf(value, call);
  const lane = soleLane(value, `a value for \`${call.name}\``);
  return [{ kind: "float", sql: lane ? `COALESCE(${over(name, lane.sql)}, 0)::float8` : "0::float8", isPresent: true }];
}

function percentile([value, [fraction]]: readonly Lanes[], call: AggregateCall, over: Over): Lanes {
  numbersOf(value, call);
  const lane = soleLane(value, `a value for \`${call.name}\``);
  const share = fraction && isNumeric(fraction) ? Number(fraction.constant) : Number.NaN;
  if (call.distinct || !(share >= 0 && share <= 1))
    throw unsupported(
      `this use of \`${call.name}\``,
      "leave out `distinct`, and give a number or a parameter from 0 to 1",
    );
  const isDiscrete = call.name === "percentileDisc";
  const sqlOf = ({ sql }: Lane): string =>
    over(isDiscrete ? "percentile_disc" : "percentile_cont", `${share}::float8`, ` WITHIN GROUP (ORDER BY ${sql})`);
  return lane ? [{ kind: isDiscrete ? lane.kind : "float", sql: sqlOf(lane), bound: lane.bound }] : [];
}

/** The result as the SELECT around `rows` sees it. `place` numbers the rows, if their order counts. */
export function aggregate(call: AggregateCall, args: readonly Lanes[], rows: Select, place?: string): Lanes {
  const [value] = args;
  const distance = value?.find(({ kind }) => kind === "distance");
  if (distance && (call.name !== "count" || call.distinct))
    throw unsupported(`\`${call.name}\` of ${describe(distance)}`);
  const over: Over = (name, argument, suffix = "") =>
    rows.export(`${name}(${call.distinct ? "DISTINCT " : ""}${argument})${suffix}`, true);
  return match(call.name)
    .with("count", () => [count(args.at(0), call.distinct, over)])
    .with("sum", () => sum(value, call, over, rows))
    .with("avg", () => average(value, call, over))
    .with("min", "max", (name) => extreme(name, value, over, rows))
    .with("collect", () => [collect(value, call.distinct, rows, place)])
    .with("stDev", () => deviation("stddev_samp", value, call, over))
    .with("stDevP", () => deviation("stddev_pop", value, call, over))
    .with("percentileCont", "percentileDisc", () => percentile(args, call, over))
    .exhaustive();
}
