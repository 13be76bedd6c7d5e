import type { Graph } from "@minigql/graph";
import { MARK } from "../../../json/preamble.js";
import { chunked } from "../../../write/text.js";
import type { Element } from "../record.js";
import { type Dialect, type Entry, Layout, xmlType } from "../writing/layout.js";
import { printable, xmlAttribute, xmlText } from "../writing/text.js";

/** Labels are written as TinkerPop writes them. */
const GRAPHML: Dialect = {
  approximate: printable,
  reserved: { node: /^(?:labelV|labels)$/, edge: /^labelE$/ },
  labels: { field: "labelV", join: (labels) => labels.join("::") },
};
const EDGE_LABEL = { field: "labelE", kind: "string" } as const;

function* lines(layout: Layout): Iterable<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  yield `  <key id="${MARK}" for="graph" attr.name="${MARK}" attr.type="string"/>`;
  const ids: Record<Element, Map<string, string>> = { node: new Map(), edge: new Map() };
  for (const element of ["node", "edge"] as const) {
    for (const { field, kind } of [...(element === "edge" ? [EDGE_LABEL] : []), ...layout.fields(element)]) {
      // TinkerPop finds the labels by the id of their key.
      const id = field === (element === "node" ? "labelV" : "labelE") ? field : `${element[0]}${ids[element].size}`;
      ids[element].set(field, id);
      yield `  <key id="${id}" for="${element}" attr.name=${xmlAttribute(field)} attr.type="${xmlType(kind)}"/>`;
    }
  }
  const tag = (element: Element, attributes: string, entries: readonly Entry[]): string => {
    const data = entries.map(({ field, text }) => `<data key="${ids[element].get(field)}">${xmlText(text)}</data>`);
    return `    <${element} ${attributes}${data.length > 0 ? `>${data.join("")}</${element}>` : "/>"}`;
  };
  yield `  <graph edgedefault="${layout.undirected ? "undirected" : "directed"}">`;
  yield `    <data key="${MARK}">${xmlText(layout.record())}</data>`;
  for (const { name, entries } of layout.nodes()) yield tag("node", `id=${xmlAttribute(name)}`, entries);
  for (const { source, target, label, undirected, entries } of layout.edges()) {
    const ends = `source=${xmlAttribute(source)} target=${xmlAttribute(target)}`;
    const all = label === undefined ? entries : [{ ...EDGE_LABEL, text: label }, ...entries];
    yield tag("edge", undirected === layout.undirected ? ends : `${ends} directed="false"`, all);
  }
  yield "  </graph>";
  yield "</graphml>";
}

export function write(graph: Graph): Iterable<string> {
  return chunked(lines(new Layout(graph, GRAPHML)));
}
