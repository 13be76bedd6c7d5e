import type { Printed } from "@minigql/dialect/internal";
import type { Table } from "@minigql/evaluator";
import { N4jLayout, type N4jListing, printN4j } from "@minigql/formats/internal";
import { Exporter, type IntegerMode, type ResultValue } from "@minigql/graph";
import type { Element, ReturnItem } from "../syntax/tree.js";
import type { Imported } from "./import.js";
import type { Sets } from "./run-steps.js";

const ELEMENTS = ["node", "edge"] as const;

function listingOf(items: readonly ReturnItem[], sets: Sets, { graph, layout }: Imported): N4jListing {
  if (items.length === 0) return { graph, layout, ids: { node: graph.nodes.ids(), edge: graph.edges.ids() } };
  const shown = new N4jLayout(layout.types);
  const found: Record<Element, number[]> = { node: [], edge: [] };
  for (const { variable, property } of items) {
    const only = property && [property.text];
    for (const { kind, id } of sets.get(variable.text) ?? []) {
      found[kind].push(id);
      shown.add(kind, id, only ?? layout.fieldsOf(kind, id));
    }
  }
  const [node, edge] = ELEMENTS.map((element) =>
    new Int32Array(found[element]).sort().filter((id, at, ids) => id !== ids[at - 1]),
  );
  return { graph, layout: shown, ids: { node, edge } };
}

/** A row for each element, under the columns of all the blocks. */
function tableOf({ graph, layout, ids }: N4jListing, integers: IntegerMode): Table<ResultValue> {
  const { nodes, edges } = graph;
  const shapes = new Set<readonly string[]>();
  for (const element of ELEMENTS) for (const id of ids[element]) shapes.add(layout.fieldsOf(element, id));
  const fields = [...new Set([...shapes].flat())];
  const marks = {
    node: ids.node.length > 0 ? [":ID", ":LABEL"] : [],
    edge: ids.edge.length > 0 ? [":START_ID", ":END_ID", ":TYPE"] : [],
  };
  const columns = [...marks.node, ...marks.edge, ...fields];
  const places = new Map(columns.map((name, at) => [name, at]));
  const exporter = new Exporter(graph, integers);
  const keyOf = (node: number): string => nodes.keyOf(node) as string;
  const rowOf = (element: Element, id: number): ResultValue[] => {
    const row = new Array<ResultValue>(columns.length).fill(null);
    if (element === "node") row.splice(0, 2, keyOf(id), [...nodes.labelsOf(id)]);
    else row.splice(marks.node.length, 3, keyOf(edges.sourceOf(id)), keyOf(edges.targetOf(id)), edges.labelOf(id));
    for (const name of layout.fieldsOf(element, id))
      row[places.get(name) as number] = exporter.value(graph.table(element).get(id, name));
    return row;
  };
  return { columns, rows: ELEMENTS.flatMap((element) => Array.from(ids[element], (id) => rowOf(element, id))) };
}

export function resultOf(items: readonly ReturnItem[], sets: Sets, imported: Imported, integers: IntegerMode): Printed {
  const listing = listingOf(items, sets, imported);
  return { text: () => printN4j(listing), table: () => tableOf(listing, integers) };
}
