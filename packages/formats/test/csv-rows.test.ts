import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { readCsvRows, type Source } from "../src/internal.js";
import { failure, SEED, source } from "./support.js";

async function rowsOf(file: Source, delimiter?: string) {
  const rows = [];
  for await (const batch of readCsvRows(file, { delimiter })) rows.push(...batch);
  return rows;
}

test("cells stay as written, and only an empty one without quotes is null", async () => {
  expect(await rowsOf(source("a.csv", '\ufeff007, b ,,""\r\n\r\n5" nail\r\n,'))).toEqual([
    ["007", " b ", null, ""],
    ['5" nail'],
    [null, null],
  ]);
});

test("an empty file has no rows", async () => {
  expect(await rowsOf(source("a.csv", ""))).toEqual([]);
});

test("any table is read back, wherever the chunks end", async () => {
  const cell = fc.option(fc.string({ unit: fc.constantFrom(...'a é😀,;"\r\n\t'), maxLength: 5 }));
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }));
  const layout = fc.tuple(fc.constantFrom(",", ";", "\t", " "), fc.constantFrom("\n", "\r\n", "\r"), fc.boolean());
  // The first kilobyte always comes in one piece.
  const lead = ["x".repeat(1024)];
  await fc.assert(
    fc.asyncProperty(table, layout, fc.integer({ min: 1, max: 9 }), async (rows, [delimiter, lineEnd, ends], size) => {
      const write = (cell: string | null) => (/^[aé]+$/.test(cell ?? "a") ? cell : `"${cell?.replaceAll('"', '""')}"`);
      const text = [lead, ...rows.map((row) => row.map(write).join(delimiter))].join(lineEnd) + (ends ? lineEnd : "");
      expect(await rowsOf(source("a.csv", text, size), delimiter)).toEqual([lead, ...rows]);
    }),
    { ...SEED, numRuns: 400 },
  );
});

test("a reader that stops early closes the file without reading it all", async () => {
  let [chunks, isClosed] = [0, false];
  const endless: Source = {
    name: "endless.csv",
    async *open() {
      try {
        for (; ; chunks++) yield Buffer.from("a,b\n".repeat(1000));
      } finally {
        isClosed = true;
      }
    },
  };
  for await (const _ of readCsvRows(endless)) break;
  expect([chunks < 5, isClosed]).toEqual([true, true]);
});

test("a fault has its file and line", async () => {
  const diagnostic = await failure(rowsOf(source("a.csv", '"a\nb"\nc\n"d')));
  expect(diagnostic).toMatchObject({ code: "UnclosedQuote", file: "a.csv", line: 4 });
});

test.each(["", "::", '"', "\n"])("%j is no delimiter", async (delimiter) => {
  await expect(rowsOf(source("a.csv", "a"), delimiter)).rejects.toMatchObject({ code: "InvalidArgumentValue" });
});
