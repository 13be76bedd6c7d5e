// Our documents are ordinary files for other programs. What those have no place for is JSON in a field named `minigql`:
// on the graph, the schema and what each field means; on an element, whatever its plain fields only approximate.

import type { ScalarKind } from "@minigql/graph";

export type Element = "node" | "edge";

/** Holds a node's key where the node's name in the file cannot be it. */
export const KEY_FIELD = "minigql_key";

/** How one attribute is written. */
export interface FieldPlan {
  readonly field: string;
  readonly attribute: string;
  /** A list is written as JSON. */
  readonly kind: ScalarKind | "list";
}

/** Labels as Neo4j writes them, `:Person:Actor`. */
export function joinLabels(labels: readonly string[]): string {
  return labels.map((label) => `:${label}`).join("");
}

export function splitLabels(text: string): string[] {
  return text.split(":").filter(Boolean);
}
