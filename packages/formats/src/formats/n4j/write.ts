import type { Graph, Value } from "@minigql/graph";
import { chunked } from "../../write/text.js";
import type { Output } from "../format.js";
import type { Layout } from "./layout.js";
import { narrowToN4j } from "./narrow.js";

type Element = "node" | "edge";

/** Some elements of a graph that `.n4j` can spell, and the fields to show of each. */
export interface N4jListing {
  readonly graph: Graph;
  readonly layout: Layout;
  readonly ids: Readonly<Record<Element, Int32Array>>;
}

interface Block {
  readonly fields: readonly string[];
  readonly isLabelled: boolean;
  readonly ids: number[];
}

function cellOf(value: Value): string {
  return typeof value === "string" ? `"${value}"` : String(value);
}

/** Elements with the same fields share a block, but nodes with labels and nodes without do not. */
function blocksOf({ graph, layout, ids }: N4jListing, element: Element): Iterable<Block> {
  const blocks = new Map<string, Block>();
  const byShape = [new Map<readonly string[], Block>(), new Map<readonly string[], Block>()];
  for (const id of ids[element]) {
    const fields = layout.fieldsOf(element, id);
    const isLabelled = graph.table(element).labelsOf(id).length > 0;
    let block = byShape[Number(isLabelled)].get(fields);
    if (!block) {
      const key = `${isLabelled} ${fields.toSorted()}`;
      block = blocks.get(key) ?? { fields, isLabelled, ids: [] };
      blocks.set(key, block);
      byShape[Number(isLabelled)].set(fields, block);
    }
    block.ids.push(id);
  }
  return blocks.values();
}

function* lines(listing: N4jListing): Iterable<string> {
  const { nodes, edges } = listing.graph;
  let gap = "";
  for (const element of ["node", "edge"] as const) {
    const table = listing.graph.table(element);
    for (const { fields, isLabelled, ids } of blocksOf(listing, element)) {
      const typed = fields.map((name) => `${name}:${listing.layout.types.get(name)}`);
      const marks = element === "edge" ? [":END_ID", ":TYPE"] : isLabelled ? [":LABEL"] : [];
      yield gap + [element === "edge" ? ":START_ID" : ":ID", ...typed, ...marks].join(", ");
      gap = "\n";
      for (const id of ids) {
        let line = `${nodes.keyOf(element === "edge" ? edges.sourceOf(id) : id)}`;
        for (const name of fields) line += `, ${cellOf(table.get(id, name))}`;
        if (element === "edge") line += `, ${nodes.keyOf(edges.targetOf(id))}`;
        yield isLabelled ? `${line}, ${table.labelsOf(id).join(";")}` : line;
      }
    }
  }
}

/** The text, in pieces. No elements make no text. */
export function printN4j(listing: N4jListing): Iterable<string> {
  return chunked(lines(listing));
}

export function writeN4j(original: Graph): Output {
  const { graph, layout, warnings } = narrowToN4j(original);
  const ids = { node: graph.nodes.ids(), edge: graph.edges.ids() };
  // A file without a header would not be read again.
  return { chunks: ids.node.length === 0 ? [":ID\n"] : printN4j({ graph, layout, ids }), warnings };
}
