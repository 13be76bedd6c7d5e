import type { Procedure } from "@minigql/evaluator";
import { EdgeRef, type Graph, NodeRef, type Value } from "@minigql/graph";
import type { Stored } from "../lowering/steps.js";

export type Row = Value[];

/** Equal for equal values. Several of them are all elements. */
export function keyOf(values: readonly Value[]): unknown {
  const plain = (value: Value): unknown => (value instanceof NodeRef || value instanceof EdgeRef ? value.id : value);
  return values.length === 1 ? plain(values[0]) : values.map(plain).join();
}

/** A null equals nothing, so a row with one among its keys is left out. */
function byKey(rows: readonly Row[], keys: number): Map<unknown, Row[]> {
  const groups = new Map<unknown, Row[]>();
  for (const row of rows) {
    const values = row.slice(0, keys);
    if (values.includes(null)) continue;
    const key = keyOf(values);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

/** The procedure by which a statement reads the rows. */
export function procedureFor({ columns, keys }: Stored, rows: readonly Row[]): Procedure {
  const fields = columns.map(({ name, element }) => ({
    name,
    type: { kind: element ?? "any", nullable: true } as const,
  }));
  const groups = keys > 0 ? byKey(rows, keys) : undefined;
  return {
    inputs: fields.slice(0, keys),
    outputs: fields,
    call: (args) => (groups ? (groups.get(keyOf(args)) ?? []) : rows),
  };
}

export function unbindRemoved(rows: readonly Row[], graph: Graph): void {
  for (const row of rows) {
    for (let at = 0; at < row.length; at++) {
      const cell = row[at];
      if ((cell instanceof NodeRef || cell instanceof EdgeRef) && !graph.table(cell.kind).exists(cell.id))
        row[at] = null;
    }
  }
}
