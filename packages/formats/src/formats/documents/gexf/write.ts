import type { Graph } from "@minigql/graph";
import { MARK } from "../../../json/preamble.js";
import { chunked } from "../../../write/text.js";
import type { Element } from "../record.js";
import { type Dialect, type Entry, Layout, xmlType } from "../writing/layout.js";
import { printable, xmlAttribute, xmlText } from "../writing/text.js";

const GEXF: Dialect = { approximate: printable, reserved: { node: /^labels$/, edge: /(?!)/ } };

/** Whether GEXF has an XML attribute for the field, which is where Gephi looks for it. */
function isBuiltIn(element: Element, { field, kind }: Pick<Entry, "field" | "kind">): boolean {
  return field === "label" || (element === "edge" && field === "weight" && (kind === "int" || kind === "float"));
}

function* lines(layout: Layout): Iterable<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<gexf xmlns="http://gexf.net/1.3" version="1.3">';
  yield `  <meta><creator>${MARK}</creator><keywords>${MARK} ${xmlText(layout.record())}</keywords></meta>`;
  yield `  <graph mode="static" defaultedgetype="${layout.undirected ? "undirected" : "directed"}">`;
  const ids: Record<Element, Map<string, number>> = { node: new Map(), edge: new Map() };
  for (const element of ["node", "edge"] as const) {
    yield `    <attributes class="${element}" mode="static">`;
    const declared = layout.fields(element).filter((field) => !isBuiltIn(element, field));
    for (const [id, { field, kind }] of declared.entries()) {
      ids[element].set(field, id);
      yield `      <attribute id="${id}" title=${xmlAttribute(field)} type="${xmlType(kind)}"/>`;
    }
    yield "    </attributes>";
  }
  const tag = (element: Element, structure: string, entries: readonly Entry[]): string => {
    let [attributes, values] = [structure, ""];
    for (const { field, text } of entries) {
      const id = ids[element].get(field);
      if (id === undefined) attributes += ` ${field}=${xmlAttribute(text)}`;
      else values += `<attvalue for="${id}" value=${xmlAttribute(text)}/>`;
    }
    return `      <${element} ${attributes}${values ? `><attvalues>${values}</attvalues></${element}>` : "/>"}`;
  };
  yield "    <nodes>";
  for (const { name, entries } of layout.nodes()) yield tag("node", `id=${xmlAttribute(name)}`, entries);
  yield "    </nodes>";
  yield "    <edges>";
  let count = 0;
  for (const { source, target, label, undirected, entries } of layout.edges()) {
    const ends = `id="${count++}" source=${xmlAttribute(source)} target=${xmlAttribute(target)}`;
    const type = undirected === layout.undirected ? "" : ' type="undirected"';
    yield tag("edge", `${ends}${type}${label === undefined ? "" : ` kind=${xmlAttribute(label)}`}`, entries);
  }
  yield "    </edges>";
  yield "  </graph>";
  yield "</gexf>";
}

export function write(graph: Graph): Iterable<string> {
  return chunked(lines(new Layout(graph, GEXF)));
}
