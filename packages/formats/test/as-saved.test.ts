import { gzipSync } from "node:zlib";
import { describe, expect, test } from "@jest/globals";
import { Fault } from "@minigql/diagnostics";
import { Graph } from "@minigql/graph";
import { readGraph } from "../src/index.js";
import { dump, failure, load, source } from "./support.js";

const CLEAN = 'id,name,fee,joined\n1,Zoë €,12.5,2020-03-25\n2,"two\nlines",3,2021-11-04\n';
const GRAPH = [
  '0 key "1" [] {id: 1, name: "Zoë €", fee: 12.5, joined: date(2020-03-25)}',
  '1 key "2" [] {id: 2, name: "two\\nlines", fee: 3.0, joined: date(2021-11-04)}',
].join("\n");

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const windows1252 = (text: string) => Buffer.from(text.replace("€", "\x80"), "latin1");

describe.each([1, 7, 1 << 16])("in chunks of %i bytes, the same graph comes from a file", (chunkSize) => {
  test.each<[string, string | Uint8Array]>([
    ["that is clean", CLEAN],
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["in UTF-16", utf16(`\ufeff${CLEAN}`)],
    ["in big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16()],
    ["in UTF-16 without a mark", utf16(CLEAN)],
    ["in Windows-1252", windows1252(CLEAN)],
    ["that is gzipped", gzipSync(CLEAN)],
    ["with CR LF", CLEAN.replaceAll("\n", "\r\n")],
    ["with CR", CLEAN.replaceAll("\n", "\r")],
    ["with mixed line ends", CLEAN.replace("25\n", "25\r\n")],
    ["without a last line end", CLEAN.trimEnd()],
    ["with tabs", CLEAN.replaceAll(",", "\t")],
    ["with bars", CLEAN.replaceAll(",", "|")],
    ["with semicolons and decimal commas", CLEAN.replaceAll(",", ";").replace(".", ",")],
    ["with blanks after the commas", CLEAN.replaceAll(",", ", ")],
    ["with blank rows", `\n\n${CLEAN.replace("25\n", "25\n\n,,,\n \n")}\n`],
    ["with a title", `"Members" of the club, 2024\n\n${CLEAN}`],
    ["with Excel's separator line", `sep=;\n${CLEAN.replaceAll(",", ";")}`],
    ["with a capital ID", CLEAN.replace("id", "ID")],
    ["with every cell quoted", CLEAN.replace(/"[^"]*"|([^,\n]+)/g, (cell, bare) => (bare ? `"${bare}"` : cell))],
    ["with American dates", CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, "$2/$3/$1")],
  ])("%s", async (_, content) => {
    expect(dump(await load(source("nodes.csv", content, chunkSize)))).toBe(GRAPH);
  });
});

const EDGES = "source,target,note\nZoë,b,€ 5\nb,c,flat\n";

describe.each([
  ["edges.csv", EDGES],
  ["edges.txt", "# roads\nZoë b €\nb c flat\n"],
  ["g.json", '{"nodes": [\n{"id": "Zoë"},\n{"id": "€"}],\n"links": [{"source": "Zoë", "target": "€"}]}\n'],
  ["g.n4j", ':ID, name:string\na, "Zoë €"\n:START_ID, :END_ID, :TYPE\na, a, Knows\n'],
])("%s gives the same graph", (name, clean) => {
  test.each<[string, string | Uint8Array]>([
    ["with a byte-order mark", `\ufeff${clean}`],
    ["in UTF-16", utf16(`\ufeff${clean}`)],
    ["in big-endian UTF-16 without a mark", utf16(clean).swap16()],
    ["in Windows-1252", windows1252(clean.replaceAll("€", "\x80"))],
    ["gzipped", gzipSync(clean)],
    ["with CR LF", clean.replaceAll("\n", "\r\n")],
    ["with CR", clean.replaceAll("\n", "\r")],
    ["with CR CR LF", clean.replaceAll("\n", "\r\r\n")],
    ["without a last line end", clean.trimEnd()],
    ["with blank lines", `\n${clean.replaceAll("\n", "\n \n")}`],
    ["with blanks at the ends of lines", clean.replaceAll("\n", "  \n")],
  ])("%s", async (_, content) => {
    const expected = await load(source(name, clean));
    expect(expected.edges.count).toBeGreaterThan(0);
    expect(dump(await load(source(name, content, 5)))).toBe(dump(expected));
  });
});

test.each([
  ["semicolons", EDGES.replaceAll(",", ";")],
  ["capitals and blanks in the header", EDGES.replace("source,target", " Source , TARGET")],
  ["a title", `Roads of 2024,,\n,,\n${EDGES}`],
  ["quotes around every cell", EDGES.replace(/[^,\n]+/g, '"$&"')],
  ["empty cells past the last column", EDGES.replaceAll("\n", ",,\n")],
])("an edge file with %s gives the same graph", async (_, content) => {
  expect(dump(await load(source("edges.csv", content)))).toBe(dump(await load(source("edges.csv", EDGES))));
});

test("a guessed code page is reported once, also when it shows late in the file", async () => {
  const rows = Array.from({ length: 5000 }, (_, id) => `${id},plain text\n`).join("");
  const graph = new Graph();
  const warnings = await readGraph(graph, [source("nodes.csv", windows1252(`id,name\n${rows}5000,€ é`), 4096)]);
  expect(warnings.map(({ code }) => code)).toEqual(["GuessedEncoding"]);
  expect(graph.nodes.get(5000, "name")).toBe("€ é");
});

test.each([
  ["a word before a number", "id,size\n1,about 5\n2,6\n3,7", "KeptAsText", 2],
  ["a row of totals", "id,size\n1,5\n2,6\nTotal,11", "KeptAsText", 4],
  ["a point that may group thousands", "id;size\n1;1.200\n2;7", "AmbiguousValue", 2],
])("%s gets a warning", async (_, content, code, line) => {
  expect(await readGraph(new Graph(), [source("nodes.csv", content)])).toMatchObject([{ code, line }]);
});

test("Gremlin's escapes stay part of a name and of an item", async () => {
  const graph = await load(source("nodes.csv", "~id,dc\\:tags:String(set)[]\n1,a\\;b;c"));
  expect(graph.nodes.get(0, "dc:tags")).toEqual(["a;b", "c"]);
});

test.each(["// saved\n{}", "```json\n{}\n```"])("JSON that opens as %j is refused at that line", async (content) => {
  expect(await failure(load(source("g.json", content)))).toMatchObject({ code: "InvalidJson", line: 1 });
});

test("one stray text in a column of numbers is pointed out", async () => {
  const rows = Array.from({ length: 30 }, (_, id) => `${id},${id}\n`).join("");
  const warnings = await readGraph(new Graph(), [source("nodes.csv", `id,size\n${rows}30,big`)]);
  expect(warnings).toMatchObject([{ code: "KeptAsText", line: 32, severity: "warning" }]);
});

test.each([
  ["captions", (id: number) => `name ${id}`, []],
  ["class numbers", (id: number) => String(id % 2), []],
  ["kinds", (id: number) => (id % 2 ? "City" : "Town"), ["Town"]],
])("a plain `label` column of %s", async (_, label, labels) => {
  const rows = Array.from({ length: 30 }, (_, id) => `${id},${label(id)}\n`).join("");
  const { nodes } = await load(source("nodes.csv", `id,label\n${rows}`));
  expect(nodes.labelsOf(0)).toEqual(labels);
  expect(nodes.get(0, "label") === null).toBe(labels.length > 0);
});

test.each<[string, Uint8Array | string, object]>([
  ["binary data", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13), { code: "UnknownFormat" }],
  ["gzip cut short", gzipSync(CLEAN).subarray(0, 40), { code: "DamagedFile" }],
  ["UTF-16 cut short", utf16(`\ufeff${CLEAN}`).subarray(0, -1), { code: "InvalidEncoding", line: 3 }],
  [
    "a stray byte in UTF-8",
    Buffer.concat([Buffer.from("id,name\n1,Zoë Müller\n2,"), Uint8Array.of(0xff), Buffer.from("x\n")]),
    { code: "InvalidEncoding", line: 3 },
  ],
  ["JSON nested without end", `{"nodes": ${"[".repeat(100_000)}`, { code: "InvalidJson", line: 1 }],
])("%s is refused", async (_, content, diagnostic) => {
  expect(await failure(load(source("data", content)))).toMatchObject({ file: "data", ...diagnostic });
});

test("a header may be longer than any chunk", async () => {
  const names = Array.from({ length: 2000 }, (_, at) => `${"long name ".repeat(5)}${at}`);
  const { nodes } = await load(source("nodes.csv", `${names},id\n${names.map((_, at) => at)},a\n`));
  expect([nodes.keyOf(0), nodes.get(0, names[1999])]).toEqual(["a", 1999n]);
});

test("a read that fails within gzip data is reported as itself", async () => {
  const packed = gzipSync(`id\n${Array.from({ length: 3000 }, (_, id) => id).join("\n")}`);
  async function* open() {
    yield packed.subarray(0, 2000);
    throw new Fault("FileNotReadable", "the disk is gone");
  }
  expect(await failure(load({ name: "nodes.csv.gz", open }))).toMatchObject({ code: "FileNotReadable" });
});
