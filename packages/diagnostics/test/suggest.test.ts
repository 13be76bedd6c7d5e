import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { closestName, didYouMean } from "../src/internal.js";

const NAMES = ["runways", "region", "code", "city", "country", "x"];

test.each([
  ["runway", "runways"],
  ["CODE", "code"],
  ["ctiy", "city"],
  ["contry", "country"],
  ["X", "x"],
  ["y", undefined],
  ["", undefined],
  ["code", undefined],
  ["elevation", undefined],
  ["contrie", undefined],
  ["legend", undefined],
  ["reason", undefined],
  ["cuontyr", "country"],
])("%j suggests %j", (word, name) => {
  expect(closestName(word, NAMES)).toBe(name);
});

test("the closest name wins, and of equally close ones the first", () => {
  expect(closestName("airprts", ["airport", "airports"])).toBe("airports");
  expect(closestName("cat", ["car", "cap"])).toBe("car");
});

test("any one letter dropped from a name, or added to it, is noticed", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z]{3,20}$/), fc.nat(), (name, choice) => {
      const at = choice % name.length;
      expect(closestName(name.slice(0, at) + name.slice(at + 1), [name])).toBe(name);
      expect(closestName(`${name.slice(0, at)}_${name.slice(at)}`, [name])).toBe(name);
    }),
    { seed: 20240229 },
  );
});

test("a hint is given only when a name is close", () => {
  expect([didYouMean("runway", NAMES), didYouMean("z".repeat(100_000), NAMES)]).toEqual([
    "did you mean `runways`?",
    undefined,
  ]);
});
