import { expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  durationBetween,
  makeTemporal,
  parseTemporal,
  TEMPORAL_KINDS,
  temporalArithmetic,
  temporalField,
} from "../src/internal.js";
import { calendarDateOf, dayOfWeek, epochDayOf } from "../src/temporal/chronology/calendar.js";
import { Duration } from "../src/temporal/duration.js";
import { Moment } from "../src/temporal/moment.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1970, numRuns: 300 });

const HALF_HOUR = 1_800_000_000_000n;
const within = (limit) => fc.bigInt({ min: -limit, max: limit });
const zones = fc.constantFrom(0, -12_600, 50_400, "Europe/Paris", "America/Sao_Paulo", "Australia/Lord_Howe");
/** Any instant, or one in the night in which the clocks of Paris go forward or back. */
const instants = fc.oneof(
  within(3n * 10n ** 25n),
  within(4n * 10n ** 18n),
  fc
    .tuple(fc.constantFrom("2024-03-31T01:00Z", "2024-10-27T01:00Z"), within(4n))
    .map(([change, steps]) => BigInt(Date.parse(change)) * 1_000_000n + steps * HALF_HOUR),
);
const momentsOf = (kind) => fc.tuple(instants, zones).map(([nanos, zone]) => Moment.atInstant(kind, nanos, zone));
const durations = fc.tuple(within(999n), within(999n), within(10n ** 16n)).map((parts) => new Duration(...parts));

test("the calendar agrees with Date", () => {
  check(fc.integer({ min: -99_000_000, max: 99_000_000 }), (epochDay) => {
    const reference = new Date(epochDay * 86_400_000);
    const [year, month, day] = [reference.getUTCFullYear(), reference.getUTCMonth() + 1, reference.getUTCDate()];
    expect(calendarDateOf(epochDay)).toEqual({ year, month, day });
    expect(epochDayOf(year, month, day)).toBe(epochDay);
    expect(dayOfWeek(epochDay) % 7).toBe(reference.getUTCDay());
  });
});

test.each(TEMPORAL_KINDS)("a %s reads back from its text", (kind) => {
  check(kind === "duration" ? durations : momentsOf(kind), (value) => {
    expect(parseTemporal(kind, String(value))).toEqual(value);
  });
});

test.each([
  [{ year: "year", month: "month", day: "day" }],
  [{ year: "weekYear", week: "week", dayOfWeek: "dayOfWeek" }],
  [{ year: "year", quarter: "quarter", dayOfQuarter: "dayOfQuarter" }],
  [{ year: "year", ordinalDay: "ordinalDay" }],
])("a date is made again from its fields %j", (sources) => {
  check(momentsOf("date"), (date) => {
    const fields = Object.entries(sources).map(([name, source]) => [name, temporalField(date, source)]);
    expect(makeTemporal("date", new Map(fields), 0)).toEqual(date);
  });
});

test.each(["date", "localtime", "localdatetime", "datetime"])(
  "adding the duration between leads from one %s to the other",
  (kind) => {
    check(momentsOf(kind), momentsOf(kind), (from, to) => {
      expect(temporalArithmetic("+", from, durationBetween(from, to)).epochNanos).toBe(to.epochNanos);
    });
  },
);

test("any text gives a value or a fault", () => {
  const pieces = fc.constantFrom(..."0129-+:.,TWQZPMDS[] ", "2024", "Europe/Paris");
  check(fc.constantFrom(...TEMPORAL_KINDS), fc.string({ unit: pieces }), (kind, text) => {
    let outcome: unknown;
    try {
      outcome = parseTemporal(kind, text).kind;
    } catch (error) {
      outcome = error.code;
    }
    expect([kind, "InvalidArgumentValue"]).toContain(outcome);
  });
});
