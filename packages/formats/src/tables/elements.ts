import { type Cell, memoized } from "../cells/cell.js";
import type { Loader } from "../load/loader.js";
import type { Header } from "./header.js";
import { edgeNaming, isUndirected, nodeNaming } from "./naming.js";
import type { Remainder } from "./remainder.js";

/** The row that a reader is at. */
export interface Row {
  readonly line: number;
  /** `trim` drops blanks around it that may be layout. */
  cell(column: number, trim?: boolean): Cell;
}

/** Adds the element of the current row, without its attributes, and gives its id. */
export type Adder = (remainder?: Remainder) => number;

export function nodeAdder(row: Row, header: Header, loader: Loader, file: string): Adder {
  const { nodes } = loader.graph;
  const { key, ownKey, labelCell, labelsIn, space: spaceName } = nodeNaming(header, file);
  const space = loader.keys.define(spaceName);
  const codeOf = memoized((cell) => nodes.codeFor(labelsIn(cell)));
  return (remainder) => {
    const id = nodes.add(remainder?.labels ? nodes.codeFor(remainder.labels) : codeOf(labelCell(row)));
    if (key !== undefined) loader.keys.name(id, row.cell(key, true), space);
    if (ownKey !== undefined) nodes.keys.set(id, remainder?.key ?? (String(row.cell(ownKey)) || null));
    return id;
  };
}

export function edgeAdder(row: Row, header: Header, loader: Loader, file: string): Adder {
  const { edges } = loader.graph;
  const { source, target, label, direction, spaces, impliesNodes, labelIn } = edgeNaming(header, file, loader.keys);
  const [findSource, findTarget] = (["source", "target"] as const).map((end, at) => {
    const imply = (key: Cell): number => loader.implyNode(key, spaces[at], { file, line: row.line });
    return loader.keys.finder(end, spaces[at], impliesNodes ? imply : undefined);
  });
  const codeOf = memoized((cell) => edges.codeFor(labelIn(cell)));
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
