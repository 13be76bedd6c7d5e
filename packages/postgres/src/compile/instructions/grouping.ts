import type { AggregateCall, Variable } from "@minigql/typechecker/internal";
import { at, unsupported } from "../refusal.js";
import { describe, isNumeric, type Lanes, relocated, shapeOf } from "../sql/lanes.js";
import { withNumbersJoined } from "../sql/ordering.js";
import type { Select } from "../sql/select.js";
import { compileTerm } from "../terms/term.js";
import { aggregate } from "./aggregates.js";

/** Groups the rows by a value, and gives it as the groups have it. */
function groupBy(key: Lanes, rows: Select): Lanes {
  const distance = key.find(({ kind }) => kind === "distance");
  if (distance) throw unsupported(`grouping by ${describe(distance)}`);
  // Even by null: without a key, no rows would make one group.
  for (const { sql } of key.length > 0 ? withNumbersJoined(key) : [{ sql: "NULL::boolean" }]) rows.export(sql);
  // A shard groups its own rows only by what they are partitioned by.
  for (const { owner } of key) if (owner) rows.export(owner);
  const [int, float] = ["int", "float"].map((wanted) => key.find(({ kind }) => kind === wanted));
  if (!int || !float) return key.map((lane) => relocated(lane, rows.export));
  // 1 and 1.0 are one group, which either may stand for.
  const [someInt, someFloat] = [int, float].map(({ sql }) => rows.export(`min(${sql})`, true));
  return [
    ...key.filter((lane) => !isNumeric(lane)).map((lane) => relocated(lane, rows.export)),
    { ...shapeOf(int), sql: someInt },
    { ...shapeOf(float), sql: `CASE WHEN ${someInt} IS NULL THEN ${someFloat} END` },
  ];
}

/** Aggregates, or without `calls` drops the rows that repeat their keys. */
export function group(keys: readonly Variable[], calls: readonly AggregateCall[] | undefined, given: Select): Select {
  const { compilation } = given;
  const [operands, argumentsMayFail] = compilation.watch(() =>
    (calls ?? []).map(({ args }) => args.map((arg) => compileTerm(arg, given))),
  );
  const keepsOrder = given.order.length > 0;
  // An aggregate of nothing but outer columns would belong to the outer query, so those become inner ones first.
  const rows = keepsOrder ? given.numbered() : given.parent ? given.wrapped() : given;
  const moved = (lanes: Lanes): Lanes =>
    rows === given ? lanes : lanes.map((lane) => ({ ...relocated(lane, given.export), constant: lane.constant }));
  const [values, keysMayFail] = compilation.watch(() => keys.map((key) => groupBy(moved(given.lookup(key)), rows)));
  if (!calls && keys.length === 0) rows.export("NULL::boolean");

  const place = rows.order[0]?.sql;
  const [results, callsMayFail] = compilation.watch(() =>
    (calls ?? []).map((call, number) => at(call.span, () => aggregate(call, operands[number].map(moved), rows, place))),
  );
  if (calls && keys.length === 0) rows.export("count(*)", true);
  rows.isGrouped = true;
  rows.order = [];
  const groups = rows.wrapped();
  groups.isOrdered = keys.length === 0 || given.isOrdered;
  if (place && keys.length > 0 && given.isOrdered) groups.order = [{ sql: rows.export(`min(${place})`, true) }];
  for (const [number, key] of keys.entries()) groups.bind(key, values[number], keysMayFail);
  for (const [number, { into }] of (calls ?? []).entries())
    groups.bind(into, results[number], argumentsMayFail || callsMayFail);
  return groups;
}
