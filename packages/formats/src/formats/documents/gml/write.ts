import type { Graph } from "@minigql/graph";
import { MARK } from "../../../json/preamble.js";
import { chunked } from "../../../write/text.js";
import { type Dialect, type Entry, Layout } from "../writing/layout.js";
import { printable } from "../writing/text.js";

const GML: Dialect = {
  approximate: printable,
  respell: (name) => name.replace(/\W/g, "_").replace(/^(?![a-z])/i, "x"),
  isName: (key) => /^(?:0|[1-9]\d{0,8})$/.test(key),
  reserved: { node: /^(?:id|labels)$/, edge: /^(?:source|target|label|directed)$/ },
  // NetworkX names nodes by it.
  caption: "label",
};

/** GML is ASCII, with entities for all else. The `_` is escaped where NetworkX would take the text for its mark. */
function quote(text: string): string {
  const entity = (found: string): string =>
    found === '"' ? "&quot;" : found === "&" ? "&amp;" : `&#${found.codePointAt(0)};`;
  return `"${text.replace(/[^ -~]|["&]|^_(?=networkx)/gu, entity)}"`;
}

function spell({ kind, text }: Entry): string {
  if (kind === "int") return text;
  if (kind === "bool") return text === "true" ? "1" : "0";
  if (kind !== "float") return quote(text);
  if (text === "NaN") return "NAN";
  // A real must have a point.
  return text
    .replace(/^(-?\d+)e/, "$1.0e")
    .replace(/^Infinity/, "+INF")
    .replace("Infinity", "INF");
}

function list(key: string, structure: readonly string[], entries: readonly Entry[]): string {
  const pairs = [...structure, ...entries.map((entry) => `${entry.field} ${spell(entry)}`)];
  return `  ${key} [\n    ${pairs.join("\n    ")}\n  ]`;
}

function* lines(layout: Layout): Iterable<string> {
  yield "graph [";
  yield `  directed ${layout.undirected ? 0 : 1}`;
  yield "  multigraph 1";
  yield `  ${MARK} ${quote(layout.record())}`;
  for (const { name, entries } of layout.nodes()) yield list("node", [`id ${name}`], entries);
  for (const { source, target, label, undirected, entries } of layout.edges()) {
    const structure = [`source ${source}`, `target ${target}`];
    if (label !== undefined) structure.push(`label ${quote(label)}`);
    if (undirected !== layout.undirected) structure.push("directed 0");
    yield list("edge", structure, entries);
  }
  yield "]";
}

export function write(graph: Graph): Iterable<string> {
  return chunked(lines(new Layout(graph, GML)));
}
