import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import type { Cell } from "../cells/cell.js";
import type { Place } from "../faults.js";

export type End = "source" | "target";

export function missingNode(end: End, key: Cell, space?: string): Fault {
  if (key === "") return new Fault("MissingNode", `the edge has no ${end}`);
  const among = space === undefined ? "node" : `\`${space}\` node`;
  return new Fault("MissingNode", `the edge's ${end} is ${formatValue(String(key))}, but no ${among} has that id`);
}

export function missingId(): Fault {
  return new Fault("MissingId", "the node has no id");
}

export function duplicateId(key: Cell, first: Place | undefined): Fault {
  const hint = first && `the first is at ${first.file}:${first.line}`;
  return new Fault("DuplicateId", `a second node has the id ${formatValue(String(key))}`, hint);
}

export function ambiguousId(end: End, key: Cell, count: number): Fault {
  return new Fault(
    "AmbiguousId",
    `the edge's ${end} is ${formatValue(String(key))}, but ${count} nodes have that id`,
    "name the ends' labels in the file's name, as in Person_livesIn_City.csv, or in the header, as in :END_ID(City)",
  );
}
