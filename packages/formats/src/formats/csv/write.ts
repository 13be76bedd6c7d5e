import { type ElementTable, formatValue, type Graph, type Value } from "@minigql/graph/internal";
import { encodeDeclarations } from "../../json/preamble.js";
import { OWN_HEADINGS } from "../../tables/columns.js";
import { printRemainder } from "../../tables/remainder.js";
import { Losses } from "../../write/losses.js";
import { chunked, storable } from "../../write/text.js";
import type { OutputFiles } from "../format.js";
import { cellText, isExactIn, isListable, type WrittenColumn, writtenColumns } from "./write-columns.js";

/** A column of the file. Null is a cell without a value. */
type Field = readonly [heading: string, cell: (id: number) => string | null];

function quoted(text: string | null): string {
  if (text === null) return "";
  return /[",\r\n]|^\s|\s$|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* lines(fields: readonly Field[], ids: Int32Array): Iterable<string> {
  yield fields.map(([heading]) => quoted(heading)).join();
  for (const id of ids) yield fields.map(([, cell]) => quoted(cell(id))).join();
}

function isPlainKey(key: string): boolean {
  return key.trim() !== "" && key === storable(key);
}

function attributeFields(table: ElementTable, columns: readonly WrittenColumn[]): Field[] {
  return columns.flatMap(({ name, heading, type }): Field[] => {
    const cell = (id: number): string | null => {
      const value = table.get(id, name);
      return value === null ? null : cellText(type, value) || (type === "string" ? "" : null);
    };
    return heading === undefined ? [] : [[heading, cell]];
  });
}

interface Extras {
  readonly keyOf?: (id: number) => string | undefined;
  readonly preamble?: string;
}

/** The column for what the others cannot say, if there is any such thing. */
function remainderFields(table: ElementTable, ids: Int32Array, columns: WrittenColumn[], extras: Extras): Field[] {
  const inexact = columns.filter(({ isExact }) => !isExact);
  const cell = (id: number): string | null => {
    const attributes = new Map<string, Value>();
    for (const { name, heading, type } of inexact) {
      const value = table.get(id, name);
      if (value !== null && (heading === undefined || !isExactIn(type, value))) attributes.set(name, value);
    }
    const [key, labels] = [extras.keyOf?.(id), table.labelsOf(id)];
    const remainder = {
      key: key === undefined || isPlainKey(key) ? undefined : key,
      labels: labels.every(isListable) ? undefined : labels,
      attributes,
    };
    return printRemainder(remainder, id === ids[0] ? extras.preamble : undefined) || null;
  };
  const isNeeded =
    inexact.length > 0 ||
    extras.preamble !== undefined ||
    !table.labelsInUse().every(isListable) ||
    (extras.keyOf !== undefined && ids.some((id) => cell(id) !== null));
  return isNeeded ? [[OWN_HEADINGS.remainder, cell]] : [];
}

/** A file of nodes and one of edges, as `neo4j-admin database import` takes them. */
export function writeCsv(graph: Graph, pathOf: (role: string) => string): OutputFiles {
  const { nodes, edges } = graph;
  const [nodeIds, edgeIds] = [nodes.ids(), edges.ids()];
  const [nodeColumns, edgeColumns] = [writtenColumns(nodes, nodeIds), writtenColumns(edges, edgeIds)];
  const keys = new Set(Array.from(nodeIds, (id) => nodes.keyOf(id) ?? "").filter(isPlainKey));
  const keysAreIds = keys.size === nodeIds.length;
  const idOf = (id: number): string => (keysAreIds ? (nodes.keyOf(id) as string) : String(id));
  const labelsOf = (table: ElementTable, id: number): string | null => storable(table.labelsOf(id).join(";")) || null;
  const keyOf = keysAreIds ? undefined : (id: number): string | undefined => nodes.keyOf(id);
  const preamble = encodeDeclarations(graph);

  const nodeFields: Field[] = [[":ID", idOf], ...attributeFields(nodes, nodeColumns)];
  nodeFields.push([":LABEL", (id) => labelsOf(nodes, id)]);
  if (keyOf) nodeFields.push([OWN_HEADINGS.ownKey, (id) => storable(keyOf(id) ?? "") || null]);
  nodeFields.push(...remainderFields(nodes, nodeIds, nodeColumns, { keyOf, preamble }));

  const edgeFields: Field[] = [
    [":START_ID", (id) => idOf(edges.sourceOf(id))],
    [":END_ID", (id) => idOf(edges.targetOf(id))],
    ...attributeFields(edges, edgeColumns),
    [":TYPE", (id) => labelsOf(edges, id)],
  ];
  if (edgeIds.some((id) => edges.isUndirected(id))) {
    edgeFields.push([OWN_HEADINGS.direction, (id) => (edges.isUndirected(id) ? "Undirected" : "Directed")]);
  }
  edgeFields.push(...remainderFields(edges, edgeIds, edgeColumns, {}));

  const losses = new Losses("CSV");
  if (preamble !== undefined && nodeIds.length === 0) losses.note("declarations without any node", "they are left out");
  for (const { name, heading, isFaithful } of [...nodeColumns, ...edgeColumns]) {
    const seen = heading === undefined ? "do not see it" : "see text";
    if (!isFaithful) losses.note(`${formatValue(name)} in a typed column`, `it reads back, but other programs ${seen}`);
  }
  const files = [
    { path: pathOf("nodes"), chunks: chunked(lines(nodeFields, nodeIds)) },
    { path: pathOf("edges"), chunks: chunked(lines(edgeFields, edgeIds)) },
  ];
  return { files, warnings: losses.warnings() };
}
