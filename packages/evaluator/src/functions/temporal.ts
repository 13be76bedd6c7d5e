import {
  durationBetween,
  type MapValue,
  makeTemporal,
  type TemporalKind,
  type TemporalValue,
  truncateTemporal,
  type Value,
} from "@minigql/graph/internal";
import type { FunctionContext, Implementations } from "./implementation.js";

type MomentKind = Exclude<TemporalKind, "duration">;
type Temporal = Implementations<"temporal">;
type FamilyName<Kind extends MomentKind> = Kind | `${Kind}.${"truncate" | "statement" | "transaction" | "realtime"}`;

function fields(entries: Record<string, Value>): MapValue {
  return new Map(Object.entries(entries));
}

function family<Kind extends MomentKind>(kind: Kind): Pick<Temporal, FamilyName<Kind>> {
  const clockAt = (now: number, timezone = "Z"): TemporalValue => makeTemporal(kind, fields({ timezone }), now);
  const make: Temporal["date"] = ([source], { startedAt }) =>
    source === undefined ? clockAt(startedAt) : makeTemporal(kind, source, startedAt);
  const truncate: Temporal["date.truncate"] = ([unit, value, overrides = new Map()], { startedAt }) =>
    truncateTemporal(kind, unit, value, overrides, startedAt);
  const statement: Temporal["date.statement"] = ([timezone], { startedAt }) => clockAt(startedAt, timezone);
  const realtime: Temporal["date.realtime"] = ([timezone]) => clockAt(Date.now(), timezone);
  return {
    [kind]: make,
    [`${kind}.truncate`]: truncate,
    [`${kind}.statement`]: statement,
    [`${kind}.transaction`]: statement,
    [`${kind}.realtime`]: realtime,
  } as Pick<Temporal, FamilyName<Kind>>;
}

function fromEpoch(entries: Record<string, Value>, { startedAt }: FunctionContext): TemporalValue {
  return makeTemporal("datetime", fields(entries), startedAt);
}

export const TEMPORAL: Temporal = {
  ...family("date"),
  ...family("localtime"),
  ...family("time"),
  ...family("localdatetime"),
  ...family("datetime"),
  "datetime.fromEpoch": ([epochSeconds, nanosecond], context) => fromEpoch({ epochSeconds, nanosecond }, context),
  "datetime.fromEpochMillis": ([epochMillis], context) => fromEpoch({ epochMillis }, context),
  timestamp: (_, { startedAt }) => BigInt(Math.floor(startedAt)),
  duration: ([source], { startedAt }) => makeTemporal("duration", source, startedAt),
  "duration.between": ([from, to]) => durationBetween(from, to),
  "duration.inMonths": ([from, to]) => durationBetween(from, to, "months"),
  "duration.inDays": ([from, to]) => durationBetween(from, to, "days"),
  "duration.inSeconds": ([from, to]) => durationBetween(from, to, "seconds"),
};
