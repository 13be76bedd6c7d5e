import type { Procedure } from "@minigql/evaluator";
import { type ElementTable, type Graph, isNullAt, type Value } from "@minigql/graph/internal";
import type { Field, Type } from "@minigql/typechecker/internal";
import { ALGORITHM_PROCEDURES } from "./algorithms.js";

const STRING: Type = { kind: "string" };
const STRINGS: Type = { kind: "list", element: STRING };

function listing(name: string, list: (graph: Graph) => readonly string[]): Procedure {
  return {
    inputs: [],
    outputs: [{ name, type: STRING }],
    call: (_, graph) => [...new Set(list(graph))].sort().map((item) => [item]),
  };
}

function attributesInUse(table: ElementTable): string[] {
  const ids = table.ids();
  return table.attributeNames().filter((name) => {
    const values = table.gather(ids, name);
    return ids.some((_, row) => !isNullAt(values, row));
  });
}

const INDEX_FIELDS: readonly Field[] = [
  { name: "name", type: STRING },
  { name: "entityType", type: STRING },
  { name: "labelsOrTypes", type: STRINGS },
  { name: "properties", type: STRINGS },
  { name: "unique", type: { kind: "bool" } },
];

function indexes(onlyConstraints: boolean): Procedure {
  const call = (_: unknown, graph: Graph): Value[][] =>
    graph.indexes
      .filter((index) => index.unique || !onlyConstraints)
      .map(({ name, element, label, attributes, unique }) => [
        name,
        element === "node" ? "NODE" : "RELATIONSHIP",
        [label],
        attributes,
        unique,
      ]);
  return { inputs: [], outputs: INDEX_FIELDS, call };
}

/** They have the names that Neo4j scripts use. */
export const BUILT_IN_PROCEDURES: ReadonlyMap<string, Procedure> = new Map([
  ["db.labels", listing("label", (graph) => graph.nodes.labelsInUse())],
  ["db.relationshipTypes", listing("relationshipType", (graph) => graph.edges.labelsInUse())],
  ["db.propertyKeys", listing("propertyKey", (graph) => [graph.nodes, graph.edges].flatMap(attributesInUse))],
  ["db.indexes", indexes(false)],
  ["db.constraints", indexes(true)],
  // An index is ready when its statement ends, so there is nothing to wait for.
  [
    "db.awaitIndexes",
    { inputs: [{ name: "timeOutSeconds", type: { kind: "int" }, optional: true }], outputs: [], call: () => [] },
  ],
  ...ALGORITHM_PROCEDURES,
]);
