import type { Diagnostic } from "@minigql/diagnostics";
import { Graph, isNullAt, kindOf, type Value, valuesOf, vectorOf } from "@minigql/graph/internal";
import { Losses } from "../../write/losses.js";
import { type Limits, Narrowing } from "../../write/narrowing.js";
import { plainText } from "../../write/text.js";
import { Layout } from "./layout.js";
import type { FieldType } from "./syntax.js";

/** A graph that `.n4j` can spell: every node has an id of its own, and a field has one of three types. */
export interface N4jGraph {
  readonly graph: Graph;
  readonly layout: Layout;
  readonly warnings: Diagnostic[];
}

const TYPE_NAMES: Readonly<Record<string, FieldType>> = { string: "string", int: "integer", bool: "boolean" };

const LIMITS: Limits = {
  id: (text) => text.replace(/\W+/g, "_") || "_",
  name: (text) => text.replace(/\W+/g, "_").replace(/^(?![A-Za-z])/, "x"),
  text: (text) => text.replaceAll('"', "'").replace(/[\r\n]+/g, " "),
  holdsEmptyText: true,
  textType: "string",
  typeOf: (value) => TYPE_NAMES[kindOf(value)],
};

function asText(value: Value): Value {
  return value === null ? null : LIMITS.text(plainText(value));
}

function copyElements({ nodes, edges }: Graph, view: Narrowing): Graph {
  const copy = new Graph();
  const renamed = (label: string): string => view.labels.get(label) as string;
  const copies = new Int32Array(nodes.nextId);
  const codes: number[] = [];
  for (const node of nodes.ids()) {
    codes[nodes.labelCodes[node]] ??= copy.nodes.codeFor(nodes.labelsOf(node).map(renamed));
    copies[node] = copy.nodes.add(codes[nodes.labelCodes[node]]);
    copy.nodes.keys.set(copies[node], view.ids[node]);
  }
  for (const edge of edges.ids()) {
    const code = copy.edges.codeFor(renamed(edges.labelOf(edge)));
    copy.edges.add(code, copies[edges.sourceOf(edge)], copies[edges.targetOf(edge)]);
  }
  return copy;
}

/** A copy of the graph within the format's limits, with a warning for each kind of change. It adds to the layout. */
export function narrowToN4j(original: Graph, layout: Layout = new Layout()): N4jGraph {
  const losses = new Losses("`.n4j`");
  const view = new Narrowing(original, LIMITS, losses);
  const graph = copyElements(original, view);
  for (const element of ["node", "edge"] as const) {
    const table = original.table(element);
    const ids = table.ids();
    for (const attribute of table.attributeNames()) {
      const field = view.fields.get(attribute);
      if (!field) continue;
      const held = table.gather(ids, attribute);
      const values = field.type === "string" ? vectorOf(valuesOf(held).map(asText)) : held;
      graph.table(element).column(field.name).load(0, values);
      layout.types.set(field.name, field.type as FieldType);
      const names = [field.name];
      for (let id = 0; id < ids.length; id++) if (!isNullAt(values, id)) layout.add(element, id, names);
    }
  }
  return { graph, layout, warnings: losses.warnings() };
}
