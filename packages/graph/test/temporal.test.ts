import { describe, expect, test } from "@jest/globals";
import {
  durationBetween,
  makeTemporal,
  negateDuration,
  parseTemporal,
  TEMPORAL_KINDS,
  temporalArithmetic,
  temporalField,
  temporalFieldKind,
  temporalFieldNames,
  truncateTemporal,
} from "../src/internal.js";

const NOW = Date.parse("2024-07-01T23:30:00.250Z");

const [date, localtime, time, localdatetime, datetime, duration] = TEMPORAL_KINDS.map(
  (kind) => (text) => parseTemporal(kind, text),
);
const map = (entries) => new Map(Object.entries(entries));
const make = (kind, entries) => makeTemporal(kind, map(entries), NOW);
const fault = (code, message) => expect.objectContaining({ code, message: expect.stringContaining(message) });

describe("reading text", () => {
  test.each([
    ["date", "2024-02-29", "2024-02-29"],
    ["date", "20240229", "2024-02-29"],
    ["date", "2024-02", "2024-02-01"],
    ["date", "202402", "2024-02-01"],
    ["date", "2024", "2024-01-01"],
    ["date", "2024-W09-4", "2024-02-29"],
    ["date", "2025W01", "2024-12-30"],
    ["date", "2024-Q1-60", "2024-02-29"],
    ["date", "2024366", "2024-12-31"],
    ["date", "-999999999-01-01", "-999999999-01-01"],
    ["date", "+10000-01-01", "+10000-01-01"],
    ["localtime", "18", "18:00"],
    ["localtime", "1830", "18:30"],
    ["localtime", "183005,5", "18:30:05.500"],
    ["localtime", "18:30:05.0000001", "18:30:05.000000100"],
    ["time", "18:30", "18:30Z"],
    ["time", "18:30-00:00", "18:30Z"],
    ["time", "18-0330", "18:00-03:30"],
    ["localdatetime", "2024-02-29 18:30", "2024-02-29T18:30"],
    ["localdatetime", "2024-02-29", "2024-02-29T00:00"],
    ["datetime", "2024-07-01T12:00[america/new_york]", "2024-07-01T12:00-04:00[America/New_York]"],
    ["datetime", "2024-07-01T12:00[Asia/Kolkata]", "2024-07-01T12:00+05:30[Asia/Kolkata]"],
    ["datetime", "1900-01-01T00:00[Europe/Paris]", "1900-01-01T00:00+00:09:21[Europe/Paris]"],
    ["datetime", "+500000-07-01T12:00[Europe/Paris]", "+500000-07-01T12:00+02:00[Europe/Paris]"],
    ["duration", "P14M2W", "P1Y2M14D"],
    ["duration", "PT90M", "PT1H30M"],
    ["duration", "P0.5M", "P15DT5H14M33S"],
    ["duration", "-P1DT-0.5S", "P-1DT0.5S"],
    ["duration", "P0001-02-03T04:05:06.7", "P1Y2M3DT4H5M6.7S"],
    ["duration", "P0D", "PT0S"],
  ])("%s %s", (kind, text, expected) => {
    expect(String(parseTemporal(kind, text))).toBe(expected);
  });

  test.each([
    ["date", "2023-02-29", "`day` must be from 1 to 28, but is 29"],
    ["date", "2024-W53", "`week` must be from 1 to 52"],
    ["date", "29/02/2024", '"29/02/2024" is not a date'],
    ["date", "2024-02-29T18:30", "is not a date"],
    ["date", "", "is not a date"],
    ["localtime", "24:00", "`hour` must be from 0 to 23"],
    ["localtime", "18:30Z", "is not a localtime"],
    ["time", "18:30+19:00", "is not an offset"],
    ["datetime", "2024-07-01T12:00[Europe/Pariss]", "there is no time zone"],
    ["datetime", "2024-07-01T12:00+01:00[Europe/Paris]", "the offset of Europe/Paris at that time is +02:00"],
    ["duration", "P", "is not a duration"],
    ["duration", "P1DT", "is not a duration"],
    ["duration", "P1H", "is not a duration"],
  ])("refuses the %s %j", (kind, text, message) => {
    expect(() => parseTemporal(kind, text)).toThrow(fault("InvalidArgumentValue", message));
  });
});

describe("making a value from fields", () => {
  const paris = datetime("2024-01-31T18:30:05.5[Europe/Paris]");

  test.each([
    ["date", { YEAR: 2024n, ordinalDay: 60n }, "2024-02-29"],
    ["date", { year: 2024n, quarter: 3n }, "2024-07-01"],
    ["date", { date: paris, month: 2n }, "2024-02-29"],
    ["date", { date: paris, week: 1n }, "2024-01-03"],
    ["date", { timezone: "Asia/Tokyo" }, "2024-07-02"],
    ["localtime", { hour: 1n, minute: 2n, second: 3n, millisecond: 4n, nanosecond: 5n }, "01:02:03.004000005"],
    ["localtime", { time: paris, second: 0n }, "18:30:00.500"],
    ["time", { time: paris, timezone: "Z" }, "17:30:05.500Z"],
    ["time", { hour: 9n, timezone: "Europe/Paris" }, "09:00+02:00"],
    ["localdatetime", { date: paris, time: localtime("09:15") }, "2024-01-31T09:15"],
    ["localdatetime", { year: 2024n, month: 2n, day: 1n, time: paris }, "2024-02-01T18:30:05.500"],
    ["datetime", { datetime: paris, month: 7n }, "2024-07-31T18:30:05.500+02:00[Europe/Paris]"],
    ["datetime", { datetime: paris, timezone: "Asia/Tokyo" }, "2024-02-01T02:30:05.500+09:00[Asia/Tokyo]"],
    ["datetime", { datetime: localdatetime("2024-01-31T18:30"), timezone: "+09:00" }, "2024-01-31T18:30+09:00"],
    ["datetime", { epochMillis: -1n }, "1969-12-31T23:59:59.999Z"],
    ["datetime", { epochSeconds: 0n, nanosecond: 7n, timezone: "+01:00" }, "1970-01-01T01:00:00.000000007+01:00"],
    ["duration", { years: 1.5, weeks: 1n, seconds: 0.1 }, "P1Y6M7DT0.1S"],
    ["duration", { days: 1n, milliseconds: -1n }, "P1DT-0.001S"],
  ])("%s %#", (kind, entries, expected) => {
    expect(String(make(kind, entries))).toBe(expected);
  });

  test.each([
    ["date", "2024-01-31"],
    ["localtime", "18:30:05.500"],
    ["time", "18:30:05.500+01:00"],
    ["localdatetime", "2024-01-31T18:30:05.500"],
  ])("a %s takes its parts from a datetime", (kind, expected) => {
    expect(String(makeTemporal(kind, paris, NOW))).toBe(expected);
  });

  test.each([
    ["date", {}, "InvalidArgumentValue", "`year` is missing"],
    ["date", { year: 2024n, day: 1n }, "InvalidArgumentValue", "`month` is missing"],
    ["date", { year: 2024n, month: 1n, week: 1n }, "InvalidArgumentValue", "cannot be given together"],
    ["date", { year: 2024n, hour: 1n }, "InvalidArgumentValue", "a date cannot be made with `hour`"],
    ["date", { year: 2024n, Year: 2025n }, "InvalidArgumentValue", "`year` is given twice"],
    ["date", { year: 2024.5 }, "InvalidArgumentType", "`year` must be an int"],
    ["date", { date: localtime("09:00") }, "InvalidArgumentType", "expected a value with a date"],
    ["localtime", { hour: 1n, timezone: "Z" }, "InvalidArgumentValue", "has no time zone"],
    ["datetime", { epochSeconds: 2n ** 62n, timezone: "Europe/Paris" }, "TemporalOverflow", "outside the years"],
    ["duration", { days: "1" }, "InvalidArgumentType", "`days` must be a number"],
    ["duration", { days: Number.NaN }, "InvalidArgumentValue", "NaN"],
    ["duration", { years: 2n ** 62n }, "TemporalOverflow", "too long"],
  ])("refuses %s %#", (kind, entries, code, message) => {
    expect(() => make(kind, entries)).toThrow(fault(code, message));
  });

  test("a misspelt field gets a suggestion", () => {
    expect(() => make("duration", { day: 1n })).toThrow(
      expect.objectContaining({ hint: expect.stringContaining("`days`") }),
    );
  });
});

describe("when the clocks change", () => {
  const beforeSpring = datetime("2024-03-30T12:00[Europe/Paris]");

  test("a skipped time moves forward", () => {
    expect(String(datetime("2024-03-31T02:30[Europe/Paris]"))).toBe("2024-03-31T03:30+02:00[Europe/Paris]");
  });

  test("a repeated time is the earlier one, unless its offset is given", () => {
    expect(temporalField(datetime("2024-10-27T02:30[Europe/Paris]"), "offset")).toBe("+02:00");
    expect(temporalField(datetime("2024-10-27T02:30+01:00[Europe/Paris]"), "offset")).toBe("+01:00");
  });

  test("a day keeps the wall clock and 24 hours do not", () => {
    const hourAfter = (text) => temporalField(temporalArithmetic("+", beforeSpring, duration(text)), "hour");
    expect([hourAfter("P1D"), hourAfter("PT24H")]).toEqual([12n, 13n]);
  });

  test("a day is 23 hours long", () => {
    const next = localdatetime("2024-03-31T12:00");
    expect(String(durationBetween(beforeSpring, next))).toBe("P1D");
    expect(String(durationBetween(beforeSpring, next, "seconds"))).toBe("PT23H");
  });
});

describe("arithmetic", () => {
  test.each([
    [date("2024-01-31"), "+", duration("P1M"), "2024-02-29"],
    [date("2024-01-31"), "+", duration("PT47H"), "2024-02-01"],
    [date("2024-01-31"), "-", duration("PT47H"), "2024-01-30"],
    [duration("P1Y"), "+", date("2024-02-29"), "2025-02-28"],
    [localtime("23:00"), "+", duration("P1MT2H"), "01:00"],
    [time("01:00+05:00"), "-", duration("PT2H"), "23:00+05:00"],
    [localdatetime("2024-03-01T00:00"), "-", duration("PT0.001S"), "2024-02-29T23:59:59.999"],
    [duration("P1M"), "-", duration("P1DT1S"), "P1M-1DT-1S"],
    [duration("P1M1DT1S"), "*", 2n, "P2M2DT2S"],
    [0.5, "*", duration("P1D"), "PT12H"],
    [duration("P1M"), "/", 2n, "P15DT5H14M33S"],
    [duration("PT1S"), "/", -0.1, "PT-10S"],
  ])("%s %s %s", (left, operator, right, expected) => {
    expect(String(temporalArithmetic(operator, left, right))).toBe(expected);
  });

  test.each([
    [date("2024"), "-", date("2023")],
    [duration("P1D"), "-", date("2024")],
    [duration("P1D"), "+", 1n],
    [duration("P1D"), "*", duration("P1D")],
    [2n, "/", duration("P1D")],
  ])("%s %s %s has no meaning", (left, operator, right) => {
    expect(temporalArithmetic(operator, left, right)).toBeUndefined();
  });

  test("fails rather than giving a wrong value", () => {
    expect(() => temporalArithmetic("/", duration("P1D"), 0n)).toThrow(fault("DivisionByZero", "zero"));
    expect(() => temporalArithmetic("+", date("+999999999-12-31"), duration("P1D"))).toThrow(
      fault("TemporalOverflow", "outside the years"),
    );
    expect(() => negateDuration(date("2024"))).toThrow(fault("InvalidArgumentType", "cannot negate a date"));
  });

  test.each([
    [date("2024-01-15"), date("2024-03-14"), undefined, "P1M28D"],
    [date("2024-03-14"), date("2024-01-15"), undefined, "P-1M-30D"],
    [localdatetime("2024-01-15T12:00"), date("2025-01-15"), "months", "P11M"],
    [datetime("2024-01-15T12:00+02:00"), datetime("2025-01-15T11:00+01:00"), "months", "P1Y"],
    [localdatetime("2024-01-15T12:00"), date("2024-01-17"), "days", "P1D"],
    [date("2024-01-15"), localtime("06:00"), undefined, "PT6H"],
    [date("2024-01-15"), localtime("06:00"), "months", "PT0S"],
    [time("12:00+01:00"), time("10:00:00.5Z"), "seconds", "PT-59M-59.5S"],
  ])("from %s to %s in %s", (from, to, unit, expected) => {
    expect(String(durationBetween(from, to, unit))).toBe(expected);
  });
});

describe("truncating", () => {
  const moment = datetime("2021-01-02T18:37:45.123456789[Europe/Paris]");

  test.each([
    ["date", "millennium", {}, "2000-01-01"],
    ["date", "decade", { day: 5n }, "2020-01-05"],
    ["date", "weekYear", {}, "2019-12-30"],
    ["date", "WEEK", { dayOfWeek: 2n }, "2020-12-29"],
    ["localdatetime", "quarter", {}, "2021-01-01T00:00"],
    ["localdatetime", "millisecond", { nanosecond: 2n }, "2021-01-02T18:37:45.123000002"],
    ["datetime", "day", {}, "2021-01-02T00:00+01:00[Europe/Paris]"],
    ["datetime", "hour", { timezone: "Asia/Tokyo" }, "2021-01-02T18:00+09:00[Asia/Tokyo]"],
    ["time", "minute", {}, "18:37+01:00"],
    ["localtime", "microsecond", {}, "18:37:45.123456"],
  ])("a %s to the %s", (kind, unit, overrides, expected) => {
    expect(String(truncateTemporal(kind, unit, moment, map(overrides), NOW))).toBe(expected);
  });

  test("refuses a unit that the kind lacks", () => {
    expect(() => truncateTemporal("date", "hour", moment, map({}), NOW)).toThrow(
      fault("InvalidArgumentValue", "a date cannot be truncated to `hour`"),
    );
  });
});

describe("fields", () => {
  const fieldsOf = (value) =>
    Object.fromEntries(temporalFieldNames(value.kind).map((name) => [name, temporalField(value, name)]));

  test("of a datetime", () => {
    expect(fieldsOf(datetime("2021-01-02T18:37:45.123456789[America/St_Johns]"))).toEqual({
      ...{ year: 2021n, quarter: 1n, month: 1n, week: 53n, weekYear: 2020n, day: 2n, ordinalDay: 2n },
      ...{ dayOfQuarter: 2n, quarterDay: 2n, dayOfWeek: 6n, weekDay: 6n },
      ...{ hour: 18n, minute: 37n, second: 45n, millisecond: 123n, microsecond: 123456n, nanosecond: 123456789n },
      ...{ timezone: "America/St_Johns", offset: "-03:30", offsetMinutes: -210n, offsetSeconds: -12600n },
      ...{ epochSeconds: 1609625265n, epochMillis: 1609625265123n },
    });
  });

  test("of a duration", () => {
    expect(fieldsOf(duration("P1Y5M10DT1H1M1.5S"))).toEqual({
      ...{ years: 1n, quarters: 5n, months: 17n, weeks: 1n, days: 10n, hours: 1n, minutes: 61n, seconds: 3661n },
      ...{ milliseconds: 3661500n, microseconds: 3661500000n, nanoseconds: 3661500000000n },
      ...{ quartersOfYear: 1n, monthsOfQuarter: 2n, monthsOfYear: 5n, daysOfWeek: 3n },
      ...{ minutesOfHour: 1n, secondsOfMinute: 1n },
      ...{ millisecondsOfSecond: 500n, microsecondsOfSecond: 500000n, nanosecondsOfSecond: 500000000n },
    });
  });

  test("their types are known beforehand", () => {
    expect(temporalFieldKind("time", "OFFSET")).toBe("string");
    expect(temporalFieldKind("date", "year")).toBe("int");
    expect(temporalFieldKind("date", "hour")).toBeUndefined();
    expect(temporalFieldKind("date", "constructor")).toBeUndefined();
  });

  test("a missing or oversized one is an error", () => {
    expect(() => temporalField(date("2024"), "hour")).toThrow(fault("UnknownField", "a date has no field `hour`"));
    expect(() => temporalField(duration("PT9999999H"), "nanoseconds")).toThrow(fault("IntegerOverflow", "64 bits"));
  });
});

test("times sort by instant, and durations by average length", () => {
  const sorted = (read, texts) => texts.toSorted((left, right) => read(left).compareTo(read(right)));
  expect(sorted(time, ["12:00+01:00", "11:00Z", "12:30+02:00"])).toEqual(["12:30+02:00", "11:00Z", "12:00+01:00"]);
  expect(sorted(duration, ["P31D", "P1M", "P30D", "PT1H"])).toEqual(["PT1H", "P30D", "P1M", "P31D"]);
});
