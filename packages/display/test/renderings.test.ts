import { inflateSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import { Node } from "@minigql/graph";
import { graphDiagram, tableToPdf, toPdf, toPng } from "../src/index.js";
import { columnOf, range } from "./values.js";

const named = (name) => graphDiagram({ nodes: [new Node(0, ["Person"], { name })], edges: [] });

function readPdf({ bytes }) {
  const file = Buffer.from(bytes).toString("latin1");
  const streams = [...file.matchAll(/\/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs)].map(([, data]) =>
    inflateSync(Buffer.from(data, "latin1")).toString("latin1"),
  );
  const characterMaps = streams.filter((stream) => stream.includes("beginbfrange")).join("");
  return {
    streams,
    pages: [...file.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map(([, width, height]) => [+width, +height]),
    characters: [...characterMaps.matchAll(/<(\w{4})>/g)].map(([, code]) => String.fromCharCode(parseInt(code, 16))),
  };
}

test("a PNG shows its text", async () => {
  const [one, other] = await Promise.all([toPng(named("é")), toPng(named("è"))]);
  expect(Buffer.from(one.bytes.subarray(1, 4)).toString()).toBe("PNG");
  expect(Buffer.compare(one.bytes, other.bytes)).not.toBe(0);
  expect(one.warnings).toEqual([]);
});

test("a drawing fills its PDF page exactly, and keeps accents and Cyrillic", async () => {
  const { pages, characters, streams } = readPdf(await toPdf(named("Zoé ж")));
  const scales = [...streams.join("").matchAll(/^([\d.]+) 0 0 \1 \S+ \S+ cm$/gm)].map(([, scale]) => Number(scale));
  expect(scales.reduce((product, scale) => product * scale, 1)).toBeCloseTo(1);
  expect(pages).toHaveLength(1);
  expect(characters).toEqual(expect.arrayContaining(["é", "ж"]));
});

test("a long table runs over upright pages", async () => {
  const { pages, characters } = readPdf(await tableToPdf(columnOf(range(100, () => "é ж"))));
  expect(pages).toEqual(range(3, () => [595, 842]));
  expect(characters).toEqual(expect.arrayContaining(["é", "ж"]));
});

test("the columns of a wide table follow on further pages, sideways", async () => {
  const wide = { columns: range(15, (index) => `column number ${index}`), rows: [range(15, () => "text")] };
  expect(readPdf(await tableToPdf(wide)).pages).toEqual(range(2, () => [842, 595]));
});

test("a table without columns still gives a page", async () => {
  expect(readPdf(await tableToPdf({ columns: [], rows: [[]] })).pages).toHaveLength(1);
});

test("a table that is too large for a PDF is refused", async () => {
  await expect(tableToPdf(columnOf(range(200_000, BigInt)))).rejects.toThrow("200,000 rows and 1 column is too large");
});

test("characters that the font lacks get a warning", async () => {
  for (const { warnings } of [await toPdf(named("東京")), await tableToPdf(columnOf(["東京"]))]) {
    expect(warnings).toMatchObject([{ code: "MissingGlyph", message: expect.stringContaining("`東`") }]);
  }
});
