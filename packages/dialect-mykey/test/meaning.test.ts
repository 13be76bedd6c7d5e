import { expect, test } from "@jest/globals";
import { QueryError } from "@minigql/diagnostics";
import fc from "fast-check";
import { createReader } from "../src/syntax/reader.js";
import { run } from "./harness.js";
import { Naive, RuntimeError } from "./naive.js";
import { type Dice, fileOf, randomGraph, randomProgram, recordsOf } from "./random.js";

const reader = createReader();

const dice = fc.infiniteStream(fc.noBias(fc.nat(2 ** 20))).map(
  (stream): Dice =>
    (limit) =>
      stream.next().value % limit,
);

/** The elements of an output, whatever the order of its blocks, rows and columns. */
function elementsIn(text: string): string[] {
  let header: string[] = [];
  const elements = text.split("\n").flatMap((line) => {
    if (line.startsWith(":")) header = line.split(", ");
    if (line === "" || line.startsWith(":")) return [];
    return line
      .split(", ")
      .map((cell, at) => `${header[at]}=${cell}`)
      .sort()
      .join(" ");
  });
  return elements.sort();
}

test("a program gives what the naive interpreter gives", async () => {
  const seen = { failed: 0, empty: 0, filled: 0 };
  const agrees = fc.asyncProperty(dice, async (roll) => {
    const [items, program] = [randomGraph(roll), randomProgram(roll)];
    const file = fileOf(items);
    const actual = await run(program, { "g.n4j": file }).then(elementsIn, (error) =>
      error instanceof QueryError && error.diagnostics[0].phase === "runtime" ? "failed" : String(error.stack),
    );
    let expected: string[] | "failed" = "failed";
    try {
      expected = elementsIn(recordsOf(new Naive(items).run(reader.parse(program))).join("\n"));
    } catch (error) {
      if (!(error instanceof RuntimeError)) throw error;
    }
    seen[expected === "failed" ? expected : expected.length > 0 ? "filled" : "empty"]++;
    expect({ program, file, result: actual }).toEqual({ program, file, result: expected });
  });
  await fc.assert(agrees, { seed: 7, numRuns: 250, endOnFailure: true, includeErrorInReport: true });
  expect(seen.filled).toBeGreaterThan(seen.failed + seen.empty);
  expect(seen.failed).toBeGreaterThan(0);
}, 60_000);

test("a program has one reading, and at most one with a token left out", () => {
  const isUnambiguous = fc.property(dice, (roll) => {
    const program = randomProgram(roll);
    expect(reader.readings(program)).toBe(1);
    const tokens = reader.tokens(program).map(({ text }) => text);
    expect(reader.readings(tokens.toSpliced(roll(tokens.length), 1).join(" "))).toBeLessThanOrEqual(1);
  });
  fc.assert(isUnambiguous, { seed: 7, numRuns: 300, endOnFailure: true });
});
