import { expect, test } from "@jest/globals";
import { parseTemporal } from "@minigql/graph";
import fc from "fast-check";
import { freeName } from "../src/layout/names.js";
import { columnTypeOf, fromText, toText } from "../src/layout/values.js";

const SEEDED = { seed: 1 };
const MOMENTS = [
  "1960-01-01T00:00Z",
  "2020-01-01T12:00+02:00",
  "2020-01-01T10:00:00.000000001Z",
  "9999-01-01T00:00-18:00",
].map((text) => parseTemporal("datetime", text));

test("a value that is no array comes back from its text", () => {
  const scalar = fc.oneof(fc.bigInt(), fc.double(), fc.boolean(), fc.string(), fc.constantFrom(...MOMENTS));
  const value = fc.oneof(scalar, fc.tuple(fc.array(scalar), scalar));
  fc.assert(
    fc.property(value, (given) => void expect(fromText(columnTypeOf(given), toText(given))).toEqual(given)),
    SEEDED,
  );
});

test("the texts of times sort as the times do", () => {
  expect(MOMENTS.map(toText).sort()).toEqual(MOMENTS.map(toText));
});

test.each(["a\0", "\ud83d", parseTemporal("date", "0000-01-01")])("%p is refused, and not changed", (value) => {
  expect(() => toText(value)).toThrow(/PostgreSQL cannot hold/);
});

test("any names become different ones that PostgreSQL keeps whole", () => {
  const names = fc.array(
    fc.oneof(fc.string({ unit: "binary", maxLength: 70 }), fc.constantFrom("a", "_id", "xmin", "a_2")),
  );
  const property = (wanted) => {
    const taken = [];
    for (const name of wanted) taken.push({ name: freeName(name, taken) });
    expect(new Set(taken.map(({ name }) => name)).size).toBe(wanted.length);
    for (const { name } of taken) {
      expect(name).toMatch(/^(?!xmin$)\p{L}[\p{L}\p{N}_]*$/u);
      expect(Buffer.byteLength(name)).toBeLessThan(64);
    }
  };
  fc.assert(fc.property(names, property), SEEDED);
});
