import { describe, expect, test } from "@jest/globals";
import { Node } from "@minigql/graph";
import fc from "fast-check";
import stringWidth from "string-width";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { TABLE_FORMATS } from "../src/internal.js";
import { columnOf, range, readValues, textOf } from "./values.js";

describe("every format", () => {
  testFixtures(new URL("../fixtures/tables", import.meta.url), async ({ text }) => {
    const table = readValues(text);
    let all = "";
    for (const format of TABLE_FORMATS) all += `== ${format}\n${await textOf(table, format)}`;
    for (const width of [72, 36]) all += `== table, ${width} wide\n${await textOf(table, "table", { width })}`;
    return all;
  });
});

const text = fc.string({ unit: fc.constantFrom(...'ab  éж東😀\n\t\u001b\u009b\u202e",|\\='), size: "medium" });
const scalar = fc.oneof(text, fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), fc.double(), fc.constant(null));
const node = fc.tuple(fc.nat(), text, fc.dictionary(text, scalar, { maxKeys: 4 }));
const value = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 3 }),
  node.map(([id, label, properties]) => new Node(id, [label], properties)),
);
const table = fc.array(text, { minLength: 1, maxLength: 5 }).chain((columns) => {
  const row = fc.tuple(...columns.map(() => value));
  return fc.record({ columns: fc.constant(columns), rows: fc.array(row, { maxLength: 3 }) });
});
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns: 100 });

test("a table fits the window, and its borders line up", () =>
  holds(table, fc.integer({ min: 20, max: 120 }), async (table, width) => {
    const lines = (await textOf(table, "table", { width })).split("\n").filter((line) => /^[┌├│└]/.test(line));
    const widths = new Set(lines.map((line) => stringWidth(line)));
    expect(widths.size).toBeLessThanOrEqual(1);
    expect(Math.max(...widths)).toBeLessThanOrEqual(width);
  }));

test("no format sends a control code to a terminal", () =>
  holds(table, fc.constantFrom(...TABLE_FORMATS), async (table, format) => {
    expect((await textOf(table, format, { width: 80 })).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }));

test("JSON gives every string back", () =>
  holds(fc.array(fc.string({ unit: "binary" })), async (strings) => {
    expect(JSON.parse(await textOf(columnOf(strings), "json"))).toEqual(columnOf(strings));
  }));

test("a terminal gets the first and last rows of a long table, and a pipe gets all", async () => {
  const long = columnOf(range(1500, (index) => `row-${index}`));
  const shown = await textOf(long, "table", { width: 80 });
  expect(shown).toMatch(/row-49 .*\n│ … .*\n│ row-1450/);
  expect(shown).toContain("1,500 rows (100 shown");
  expect((await textOf(long, "table")).match(/row-/g)).toHaveLength(1500);
});

test("a terminal gets only the start of a huge cell", async () => {
  const lines = (await textOf(columnOf(["word ".repeat(100_000)]), "table", { width: 40 })).split("\n");
  expect(lines.length).toBeLessThan(50);
  expect(lines.at(-4)).toMatch(/^│ … +│$/);
});

test("colour changes nothing but the colour", async () => {
  const nodes = columnOf([new Node(0, ["A"], { n: 1n }), null]);
  const colored = await textOf(nodes, "table", { width: 40, color: true });
  expect(colored).toContain("\u001b[36m#0 :A\u001b[0m");
  expect(colored.replaceAll("\u001b", "").replace(/\[\d+m/g, "")).toBe(await textOf(nodes, "table", { width: 40 }));
});

test("raw CSV keeps formulas", async () => {
  expect(await textOf(columnOf(["=1+1", "@a"]), "csv", { raw: true })).toBe("x\n=1+1\n@a\n");
});

test.each(TABLE_FORMATS)("%s writes a list nested 50,000 deep", async (format) => {
  let nested = [];
  for (let depth = 1; depth < 50_000; depth++) nested = [nested];
  expect((await textOf(columnOf([nested]), format)).split("]").length).toBeGreaterThan(50_000);
});
