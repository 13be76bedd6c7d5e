// What a table's header and its file's name say about its elements.
import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import type { Cell } from "../cells/cell.js";
import { DEFAULT_EDGE_LABEL, edgeNamesOf, labelOf } from "../load/file-labels.js";
import type { Role } from "./columns.js";
import type { Row } from "./elements.js";
import type { Header } from "./header.js";

export function columnsWith(header: Header, role: Role): number[] {
  return header.columns.flatMap((column, at) => (column.role === role ? [at] : []));
}

/** The attributes by column. A named key is the attribute `id` as well, unless the table has another. */
export function attributeNames({ columns }: Header): [name: string, column: number][] {
  const hasId = columns.some(({ attribute }) => attribute === "id");
  return columns.flatMap(({ attribute, role }, column) => {
    const names = attribute === undefined ? [] : role === "key" && !hasId ? ["id", attribute] : [attribute];
    return names.map((name): [string, number] => [name, column]);
  });
}

export interface NodeNaming {
  readonly space?: string;
  readonly key?: number;
  readonly ownKey?: number;
  /** All that the row says of its labels. */
  labelCell(row: Row): Cell;
  labelsIn(cell: Cell): string[];
}

export function nodeNaming(header: Header, file: string): NodeNaming {
  const [key] = columnsWith(header, "key");
  const labelColumns = columnsWith(header, "label");
  const { space, label: givenLabel } = header.columns[key] ?? {};
  const ownLabel = givenLabel ?? space ?? labelOf(file);
  return {
    // Plain tables such as Person.csv and City.csv each count from 1, so each is an id space.
    space: space ?? (header.plain ? ownLabel : undefined),
    key,
    ownKey: columnsWith(header, "ownKey")[0],
    labelCell(row) {
      let labels: Cell = "";
      for (const column of labelColumns) labels = labels === "" ? row.cell(column) : `${labels};${row.cell(column)}`;
      return labels;
    },
    labelsIn(cell) {
      const named = [givenLabel ?? "", ...String(cell).split(";")].map((label) => label.trim()).filter(Boolean);
      return named.length > 0 || labelColumns.length > 0 || !ownLabel ? [...new Set(named)] : [ownLabel];
    },
  };
}

/** What is known of the nodes so far. */
export interface KnownNodes {
  readonly hasDefinitions: boolean;
  /** Whether it is a label or an id space. */
  isKnown(name: string): boolean;
}

/** A column that the table lacks is -1. */
export interface EdgeNaming extends Readonly<Record<"source" | "target" | "label" | "direction", number>> {
  readonly spaces: readonly (string | undefined)[];
  readonly impliesNodes: boolean;
  labelIn(cell: Cell): string;
}

export function edgeNaming(header: Header, file: string, nodes: KnownNodes): EdgeNaming {
  const roles: Role[] = ["source", "target", "label", "direction"];
  const [source, target, label, direction] = roles.map((role) => columnsWith(header, role)[0] ?? -1);
  const names = header.anonymous ? {} : edgeNamesOf(file, (name) => nodes.isKnown(name));
  const impliesNodes = header.plain && !nodes.hasDefinitions;
  const spaceOf = (column: number, named: string | undefined): string | undefined =>
    header.columns[column].space ?? (header.plain && (impliesNodes || nodes.isKnown(named ?? "")) ? named : undefined);
  const spaces = [spaceOf(source, names.source), spaceOf(target, names.target)];
  const labelIn = (cell: Cell): string => String(cell) || (names.label ?? DEFAULT_EDGE_LABEL);
  return { source, target, label, direction, spaces, impliesNodes, labelIn };
}

export function isUndirected(cell: Cell): boolean {
  const direction = String(cell).toLowerCase();
  if (["undirected", "mutual"].includes(direction)) return true;
  if (["", "directed", "mixed"].includes(direction)) return false;
  throw new Fault("InvalidValue", `${formatValue(String(cell))} is no direction`, "write `Directed` or `Undirected`");
}
