import { type Graph, kindOf, type Value } from "@minigql/graph";
import type { Output } from "../format.js";
import { Losses } from "../write/losses.js";
import { type Limits, Narrowing } from "../write/narrowing.js";
import { chunked } from "../write/text.js";

const TYPE_NAMES: Readonly<Record<string, string>> = { string: "string", int: "integer", bool: "boolean" };

const LIMITS: Limits = {
  id: (text) => text.replace(/\W+/g, "_") || "_",
  name: (text) => text.replace(/\W+/g, "_").replace(/^(?![A-Za-z])/, "x"),
  text: (text) => text.replaceAll('"', "'").replace(/[\r\n]+/g, " "),
  holdsEmptyText: true,
  textType: "string",
  typeOf: (value) => TYPE_NAMES[kindOf(value)],
};

function cellOf(value: Value): string {
  return typeof value === "string" ? `"${value}"` : String(value);
}

/** Elements with the same attributes share a block, but nodes with labels and nodes without do not. */
function* lines(graph: Graph, view: Narrowing): Iterable<string> {
  const { nodes, edges } = graph;
  if (nodes.count === 0) yield ":ID";
  let isFirst = true;
  for (const element of ["node", "edge"] as const) {
    const table = graph.table(element);
    const blocks = new Map<string, number[]>();
    for (const id of table.ids()) {
      const fields = view.valuesOf(element, id).map(([{ name, type }]) => `${name}:${type}`);
      const marks = element === "edge" ? [":END_ID", ":TYPE"] : nodes.labelsOf(id).length > 0 ? [":LABEL"] : [];
      const header = [element === "edge" ? ":START_ID" : ":ID", ...fields, ...marks].join(", ");
      if (!blocks.get(header)?.push(id)) blocks.set(header, [id]);
    }
    for (const [header, ids] of blocks) {
      yield isFirst ? header : `\n${header}`;
      isFirst = false;
      for (const id of ids) {
        const [first, ...target] = element === "edge" ? [edges.sourceOf(id), edges.targetOf(id)] : [id];
        const values = view.valuesOf(element, id).map(([, value]) => cellOf(value));
        const labels = table.labelsOf(id).map((label) => view.labels.get(label));
        const ends = target.map((node) => view.ids[node]);
        yield [view.ids[first], ...values, ...ends, ...(labels.length > 0 ? [labels.join(";")] : [])].join(", ");
      }
    }
  }
}

export function writeN4j(graph: Graph): Output {
  const losses = new Losses("`.n4j`");
  const view = new Narrowing(graph, LIMITS, losses);
  return { chunks: chunked(lines(graph, view)), warnings: losses.warnings() };
}
