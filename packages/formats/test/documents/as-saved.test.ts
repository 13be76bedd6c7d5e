import { gzipSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import { readGraph } from "../../src/index.js";
import { dump, failure, load, source } from "../support.js";

const BODY = `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="n" for="node" attr.name="name" attr.type="string"/>
  <key id="h" for="node" attr.name="height" attr.type="double"/>
  <graph edgedefault="directed">
    <node id="a"><data key="n">Zoë
Bär</data><data key="h">1.5</data></node>
    <edge source="a" target="a"/>
  </graph>
</graphml>
`;
const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${BODY}`;
const CLEAN = declaring("UTF-8");

test.each<[string, string | Uint8Array]>([
  ["as it is", CLEAN],
  ["without a declaration", BODY],
  ["with a byte-order mark", `\ufeff${CLEAN}`],
  ["with blank lines around it", `\n\n${CLEAN}\n\n`],
  ["with CR LF", CLEAN.replaceAll("\n", "\r\n")],
  ["with CR", CLEAN.replaceAll("\n", "\r")],
  ["with mixed line ends", CLEAN.replace(/\n(?= {4})/g, "\r\n")],
  ["without a last line end", CLEAN.trimEnd()],
  ["with blanks after its tags and on a line of their own", CLEAN.replaceAll(">\n", "> \n  \n")],
  ["on few lines", CLEAN.replace(/>\s+</g, "><")],
  ["with single quotes", CLEAN.replaceAll('"', "'")],
  ["in UTF-16", Buffer.from(`\ufeff${declaring("UTF-16")}`, "utf16le")],
  ["in big-endian UTF-16 that still says UTF-8", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
  ["in UTF-8 that still says UTF-16", declaring("UTF-16")],
  ["in Latin-1", Buffer.from(declaring("ISO-8859-1"), "latin1")],
  ["in Windows-1252 that still says UTF-8", Buffer.from(CLEAN, "latin1")],
  ["with character references", CLEAN.replace("ë", "&#235;").replace("ä", "&#xE4;")],
  ["with CDATA and comments", CLEAN.replace("Zoë", "<![CDATA[Zo]]><!-- <node/> -->ë")],
  ["with a prefix", CLEAN.replace(/<(\/?)(?=\w)/g, "<$1g:").replace("xmlns=", "xmlns:g=")],
  ["with a DOCTYPE", CLEAN.replace("<graphml", '<!DOCTYPE graphml SYSTEM "graphml.dtd">\n<graphml')],
  ["with blanks around a number", CLEAN.replace("1.5", "\n 1.5\n")],
  ["with a decimal comma", CLEAN.replace("1.5", "1,5")],
  ["packed", gzipSync(CLEAN)],
])("GraphML %s", async (_, content) => {
  expect(dump(await load(source("file", content, 7)))).toBe(
    '0 key "a" [] {id: "a", name: "Zoë\\nBär", height: 1.5}\n0 -[edge]-> 0 {}',
  );
});

test("an empty file is called empty", async () => {
  expect(await failure(load(source("g.GRAPHML", "")))).toMatchObject({ message: "the file is empty" });
});

test("the declared code page decides what a byte means", async () => {
  const bytes = Buffer.from(declaring("ISO-8859-2").replace("Zoë", "\xa3\xf3d\xbc"), "latin1");
  expect((await load(source("file", bytes))).nodes.get(0, "name")).toBe("Łódź\nBär");
});

test("a declaration of the graph wins over the file's type", async () => {
  const graph = new Graph();
  const attributes = [
    { name: "name", type: { kind: "date" }, optional: false },
    { name: "height", type: { kind: "string" }, optional: false },
  ] as const;
  graph.declare({ nodeTypes: [{ label: "A", attributes, declared: true }], relationTypes: [] });
  await readGraph(graph, [
    source("file", CLEAN.replace("Zoë\nBär", "2024-02-29").replace('id="a"', 'id="a" labels=":A"')),
  ]);
  expect(dump(graph)).toContain('name: date(2024-02-29), height: "1.5"');
});

const names = (prefix: string) => Array.from({ length: 1500 }, (_, at) => prefix + at).join(" ");

test.each([
  ["nested more than", `digraph ${"{".repeat(10000)}`],
  ["nested more than", `graph [ ${"node [ ".repeat(10000)}`],
  ["number more than", `digraph { {${names("a")}} -> {${names("b")}} }`],
])("what would exhaust the machine is refused: %s", async (cause, text) => {
  expect(await failure(load(source("file", text)))).toMatchObject({ line: 1, message: expect.stringContaining(cause) });
});
