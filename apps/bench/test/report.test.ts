import { expect, test } from "@jest/globals";
import { withDisagreements } from "../src/measure/agreement.js";
import { answerOf } from "../src/measure/tasks.js";
import { printSection } from "../src/report/markdown.js";
import { suiteSection } from "../src/report/sections.js";

const reply = (warmMs, answer = "[[1]]") => ({ warmMs, firstMs: 2 * warmMs, answer, peakMb: 200 });
const run = (engine, ms, a, b) => ({ engine, load: { ms, peakMb: 100 }, queries: { a, b } });

test("answers are alike whatever the type of an int, or the last digits of a fraction", () => {
  expect(answerOf([[3n, 0.1 + 0.2]])).toBe(answerOf([[3, 0.3]]));
  expect(answerOf([[123_456_789_012n]])).not.toBe(answerOf([[123_456_789_013]]));
});

test("of two engines that disagree, neither is believed", () => {
  const replies = withDisagreements([reply(1, "1"), reply(1, "2")]);
  expect(replies.map(({ failure }) => failure)).toEqual(["disagrees", "disagrees"]);
});

test("ratios are to the faster graph peer that gave the right answer", () => {
  const section = suiteSection("suite", [
    run("minigql", 1000, reply(1), reply(1)),
    run("kuzu", 4000, reply(2), reply(8)),
    run("ladybug", 2000, reply(4), reply(1, "[[2]]")),
    run("duckdb", 500, reply(0.5), { failure: "timed out", detail: "no answer in 60 s" }),
  ]);
  expect(printSection(section).split("\n").slice(4)).toEqual([
    "| Query | minigql | kuzu | ladybug | duckdb | ÷ faster graph peer | ÷ duckdb |",
    "| --- | ---: | ---: | ---: | ---: | ---: | ---: |",
    "| `a` | 1 (2) | 2 (4) | 4 (8) | 0.5 (1) | 0.5 | 2 |",
    "| `b` | 1 (2) | 8 (16) | disagrees | timed out | 0.13 | – |",
    "| **Geometric mean** |  |  |  |  | **0.25** | **2** (1 of 2) |",
    "| Load, ms | 1,000 | 4,000 | 2,000 | 500 | 0.5 | 2 |",
    "| Peak memory of the load, MB | 100 | 100 | 100 | 100 | 1 | 1 |",
    "| Peak memory, MB | 200 | 200 | 200 | 200 | 1 | 1 |",
    "",
    "- `b` on ladybug disagrees: it gives [[2]], and another engine [[1]]",
    "- `b` on duckdb timed out: no answer in 60 s",
  ]);
});
