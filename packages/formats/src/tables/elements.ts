import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import type { Cell } from "../cells/cell.js";
import { edgeNamesOf, labelOf } from "../load/file-labels.js";
import { DEFAULT_EDGE_LABEL, type Loader } from "../load/loader.js";
import type { Role } from "./columns.js";
import type { Header } from "./header.js";
import type { Remainder } from "./remainder.js";

/** The row that a reader is at. */
export interface Row {
  readonly line: number;
  /** `trim` drops blanks around it that may be layout. */
  cell(column: number, trim?: boolean): Cell;
}

/** Adds the element of the current row, without its attributes, and gives its id. */
export type Adder = (remainder?: Remainder) => number;

export function columnsWith(header: Header, role: Role): number[] {
  return header.columns.flatMap((column, at) => (column.role === role ? [at] : []));
}

/** Rows mostly repeat the one before, and a comparison is cheaper than a hash. */
function memoized<Result>(compute: (cell: Cell) => Result): (cell: Cell) => Result {
  const results = new Map<Cell, Result>();
  let lastCell: Cell | undefined;
  let lastResult: Result;
  return (cell) => {
    if (cell !== lastCell) {
      lastResult = results.get(cell) ?? compute(cell);
      results.set(cell, lastResult);
      lastCell = cell;
    }
    return lastResult;
  };
}

export function nodeAdder(row: Row, header: Header, loader: Loader, file: string): Adder {
  const { nodes } = loader.graph;
  const [key] = columnsWith(header, "key");
  const labelColumns = columnsWith(header, "label");
  const spaceName = header.columns[key]?.space;
  const [ownKey] = columnsWith(header, "ownKey");
  const givenLabel = header.columns[key]?.label;
  const ownLabel = givenLabel ?? spaceName ?? labelOf(file);
  // Plain tables such as Person.csv and City.csv each count from 1, so each is an id space.
  const space = loader.keys.define(spaceName ?? (header.plain ? ownLabel : undefined));
  const codeOf = memoized((cell) => {
    const labels = [givenLabel ?? "", ...String(cell).split(";")];
    const named = labels.map((label) => label.trim()).filter(Boolean);
    return nodes.codeFor(named.length > 0 || labelColumns.length > 0 || !ownLabel ? named : [ownLabel]);
  });
  return (remainder) => {
    let labels: Cell = "";
    for (const column of labelColumns) labels = labels === "" ? row.cell(column) : `${labels};${row.cell(column)}`;
    const id = nodes.add(remainder?.labels ? nodes.codeFor(remainder.labels) : codeOf(labels));
    if (key !== undefined) loader.keys.name(id, row.cell(key, true), space);
    if (ownKey !== undefined) nodes.keys.set(id, remainder?.key ?? (String(row.cell(ownKey)) || null));
    return id;
  };
}

function isUndirected(cell: Cell): boolean {
  const direction = String(cell).toLowerCase();
  if (["undirected", "mutual"].includes(direction)) return true;
  if (["", "directed", "mixed"].includes(direction)) return false;
  throw new Fault("InvalidValue", `${formatValue(String(cell))} is no direction`, "write `Directed` or `Undirected`");
}

export function edgeAdder(row: Row, header: Header, loader: Loader, file: string): Adder {
  const { edges, nodes } = loader.graph;
  const roles: Role[] = ["source", "target", "label", "direction"];
  const [source, target, label, direction] = roles.map((role) => columnsWith(header, role)[0] ?? -1);
  const isKnown = (name: string): boolean => loader.keys.isDefined(name) || nodes.countWithLabel(name) > 0;
  const names = header.anonymous ? {} : edgeNamesOf(file, isKnown);
  const implied = header.plain && !loader.keys.hasDefinitions;
  const [findSource, findTarget] = (["source", "target"] as const).map((end) => {
    const fromName = header.plain && (implied || isKnown(names[end] ?? "")) ? names[end] : undefined;
    const space = header.columns[end === "source" ? source : target].space ?? fromName;
    const imply = (key: Cell): number => loader.implyNode(key, space, { file, line: row.line });
    return loader.keys.finder(end, space, implied ? imply : undefined);
  });
  const codeOf = memoized((cell) => edges.codeFor(String(cell) || (names.label ?? DEFAULT_EDGE_LABEL)));
  const undirectedIf = memoized(isUndirected);
  const undirected = header.undirected ?? false;
  return (remainder) =>
    edges.add(
      remainder?.labels ? edges.codeFor(remainder.labels[0] ?? "") : codeOf(label < 0 ? "" : row.cell(label, true)),
      findSource(row.cell(source, true)),
      findTarget(row.cell(target, true)),
      direction < 0 ? undirected : undirectedIf(row.cell(direction, true)),
    );
}
