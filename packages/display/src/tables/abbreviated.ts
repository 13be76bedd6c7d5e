import { Node, Path, type ResultValue } from "@minigql/graph";
import { withRepeats } from "../values/literal.js";
import { columnKind, type Table } from "./table.js";

function keyOf({ key, id }: Node): string {
  return key ?? String(id);
}

function abbreviate(value: ResultValue): ResultValue {
  if (!(value instanceof Path)) return value instanceof Node ? keyOf(value) : value;
  const [first, ...rest] = value.nodes.map(keyOf);
  return [
    first,
    ...withRepeats(
      rest.map((key) => `-> ${key}`),
      value,
    ),
  ].join(" ");
}

/** The table with keys for its nodes and paths, if it asks for that. */
export function abbreviated(table: Table): Table {
  if (!table.byKey) return table;
  const { columns, rows } = table;
  return {
    columns,
    rows: rows.map((row) => row.map(abbreviate)),
    kinds: columns.map((_, column) => columnKind(table, column)),
  };
}
