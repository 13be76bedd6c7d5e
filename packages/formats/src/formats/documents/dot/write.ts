import type { Graph } from "@minigql/graph";
import { MARK } from "../../../json/preamble.js";
import { chunked } from "../../../write/text.js";
import { type Dialect, type Entry, Layout } from "../writing/layout.js";
import { printable } from "../writing/text.js";
import { encodeLabel, LABEL } from "./labels.js";

/** Graphviz would open a file or make a link for these, and data must do neither. */
const ACTIVE = "image|shapefile|fontpath|(?:edge|head|tail|label)?(?:URL|href)";
/** Some versions of Graphviz take no string above 16 kB. */
const PIECE = /(?:\\.|[^\\]){1,2000}/gsu;

const DOT: Dialect = {
  // Outside a label, no spelling gives a lone backslash before a quote, a line end or the end of the string.
  approximate: (text, field = "") =>
    LABEL.test(field) ? printable(text) : printable(text).replace(/\\\\|\\(?=["\n]|$)/g, "\\\\"),
  // A node without a label shows its name, with the escapes and entities expanded.
  isName: (key) => !/\\|&#?\w+;/.test(key),
  reserved: { node: new RegExp(`^(?:labels|${ACTIVE})$`), edge: new RegExp(`^(?:label|dir|key|${ACTIVE})$`) },
};

function quote(text: string): string {
  if (/^(?!(?:strict|graph|digraph|subgraph|node|edge)$)[a-z_]\w{0,99}$|^-?\d{1,30}(?:\.\d{1,30})?$/i.test(text))
    return text;
  return `"${(text.replaceAll('"', '\\"').match(PIECE) ?? []).join('" + "')}"`;
}

function attributeList(entries: readonly Pick<Entry, "field" | "text">[]): string {
  const pairs = entries.map(
    ({ field, text }) => `${quote(field)}=${quote(LABEL.test(field) ? encodeLabel(text) : text)}`,
  );
  return pairs.length > 0 ? ` [${pairs.join(", ")}]` : "";
}

function* lines(layout: Layout): Iterable<string> {
  const [kind, mark] = layout.undirected ? ["graph", "--"] : ["digraph", "->"];
  yield `${kind} {`;
  yield `  ${MARK}=${quote(layout.record())};`;
  for (const { name, entries } of layout.nodes()) yield `  ${quote(name)}${attributeList(entries)};`;
  for (const { source, target, label, undirected, entries } of layout.edges()) {
    const structure = [
      ...(label === undefined ? [] : [{ field: "label", text: label }]),
      ...(undirected === layout.undirected ? [] : [{ field: "dir", text: "none" }]),
    ];
    yield `  ${quote(source)} ${mark} ${quote(target)}${attributeList([...structure, ...entries])};`;
  }
  yield "}";
}

export function write(graph: Graph): Iterable<string> {
  return chunked(lines(new Layout(graph, DOT)));
}
