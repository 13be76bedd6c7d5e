import type { Zone } from "./chronology/zone.js";
import { Duration } from "./duration.js";
import { Moment, type MomentKind } from "./moment.js";
import type { TemporalValue } from "./temporal-value.js";

/** A date, time or duration as JSON holds it exactly. */
export type PlainTemporal =
  | readonly [kind: "duration", months: string, days: string, nanos: string]
  | readonly [kind: MomentKind, epochDay: number, nanoOfDay: number, offset: number, zone: Zone];

export function temporalToPlain(value: TemporalValue): PlainTemporal {
  if (value instanceof Duration) return ["duration", String(value.months), String(value.days), String(value.nanos)];
  const { kind, epochDay, nanoOfDay, offset, zone } = value as Moment;
  return [kind, epochDay, nanoOfDay, offset, zone];
}

export function temporalFromPlain(plain: PlainTemporal): TemporalValue {
  if (plain[0] !== "duration") return Moment.exactly(...plain);
  return new Duration(BigInt(plain[1]), BigInt(plain[2]), BigInt(plain[3]));
}
