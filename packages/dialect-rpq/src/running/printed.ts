import type { Printed } from "@minigql/dialect/internal";
import type { Table } from "@minigql/evaluator";
import type { ResultValue } from "@minigql/graph";
import { edgeSet, type Machine, roleSet, vertexSet } from "../machines/machine.js";
import { type Item, type ItemSet, isTuple, itemAt, lengthOf, type Tuple } from "../values/item.js";
import { spellItem } from "../values/print.js";
import type { Run } from "./run.js";

function itemsOf(items: Tuple | ItemSet): Item[] {
  return Array.from({ length: lengthOf(items) }, (_, at) => itemAt(items, at));
}

/** A tuple or a set is a list. */
function cellOf(item: Item, run: Run): ResultValue {
  if (typeof item === "object") return itemsOf(item).map((inner) => cellOf(inner, run));
  return typeof item === "number" && run.host.integers === "bigint" ? BigInt(item) : item;
}

/** A row for each item of a set, and a column for each place of its tuples if they all have the same length. */
function tableOf(value: Item, run: Run): Table<ResultValue> {
  const items = typeof value === "object" && !isTuple(value) ? itemsOf(value) : [value];
  const [first] = items;
  if (!isTuple(first) || !items.every((item) => isTuple(item) && item.length === first.length))
    return { columns: ["value"], rows: items.map((item) => [cellOf(item, run)]) };
  return {
    columns: first.map((_, at) => `item${at + 1}`),
    rows: (items as Tuple[]).map((tuple) => tuple.map((item) => cellOf(item, run))),
  };
}

/** Short parts are sent together, as one line. */
function* line(parts: readonly (readonly [before: string, item: Item])[], end: string, run: Run): Iterable<string> {
  let held = "";
  for (const [before, item] of parts) {
    held += before;
    let isFirst = true;
    for (const piece of spellItem(item)) {
      if (!isFirst) yield held;
      held = isFirst ? held + piece : piece;
      isFirst = false;
      run.clock.check();
    }
  }
  yield `${held}${end}\n`;
}

export function printedItem(item: Item, run: Run): Printed {
  return { text: () => line([["", item]], "", run), table: () => tableOf(item, run) };
}

export function printedGraph(machine: Machine, run: Run): Printed {
  const columns = ["vertices", "start", "final", "edges"];
  const sets = [vertexSet(machine), roleSet(machine, "start"), roleSet(machine, "final"), edgeSet(machine)];
  const parts = sets.map((set, at) => [`${at === 0 ? "graph(" : ", "}${columns[at]}=`, set] as const);
  return {
    text: () => line(parts, ")", run),
    table: () => ({ columns, rows: [sets.map((set) => cellOf(set, run))] }),
  };
}
