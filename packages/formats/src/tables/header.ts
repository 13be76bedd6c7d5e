import { Fault } from "@minigql/diagnostics";
import { parseColumn, type Role, requireKnownSuffix, type TableColumn } from "./columns.js";

export interface Header {
  readonly element: "node" | "edge";
  /** Whether no column is marked in neo4j-admin's or Gremlin's way, so that roles come from names. */
  readonly plain: boolean;
  readonly columns: readonly TableColumn[];
  /** Whether the file's name is that of a data set, and so gives no label. */
  readonly anonymous?: boolean;
  readonly undirected?: boolean;
}

/** Gives the first rows' values of a column. */
export type Sample = (column: number) => readonly string[];

const END_NAMES = [
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["sourceid", "targetid"],
  ["fromid", "toid"],
  ["srcid", "dstid"],
  ["fromnodeid", "tonodeid"],
  ["node1", "node2"],
  ["id1", "id2"],
] as const;

/** With at least this many values, nearly all different, a column names its rows rather than sorts them. */
const ENOUGH_TO_JUDGE = 20;

/** Captions and numbers would make poor labels, so they stay an attribute. */
function areLabels(values: readonly string[]): boolean {
  const areCaptions = values.length >= ENOUGH_TO_JUDGE && new Set(values).size > 0.9 * values.length;
  return !areCaptions && (values.length === 0 || values.some((value) => /\p{L}/u.test(value)));
}

function plainHeader(parsed: readonly TableColumn[], sample: Sample): Header | undefined {
  const columns = [...parsed];
  const names = columns.map(({ attribute }) => attribute?.toLowerCase().replace(/(?<=.)[ _](?=.)/g, "") ?? "");
  const find = (name: string): number => names.indexOf(name);
  // Beside an `id`, a pair such as `id1` and `id2` is more likely two attributes.
  const pairs = END_NAMES.slice(0, find("id") < 0 ? undefined : -2).map((pair) => pair.map(find));
  // LDBC names the ends by their tables, as in `Person.id|Tag.id`.
  const areForeignKeys = names.length >= 2 && names.slice(0, 2).every((name) => name.endsWith(".id"));
  const ends = pairs.find((pair) => !pair.includes(-1)) ?? (areForeignKeys ? [0, 1] : undefined);
  const [id, label, type] = ["id", "label", "type"].map(find);
  if (ends) [columns[ends[0]], columns[ends[1]]] = [{ role: "source" }, { role: "target" }];
  else if (id >= 0) columns[id] = { ...columns[id], role: "key", attribute: "id" };
  else return undefined;

  const types = type >= 0 ? sample(type) : [];
  const isDirection =
    ends && types.length > 0 && types.every((value) => /^(?:(?:un)?directed|mixed|mutual)$/i.test(value));
  if (isDirection) columns[type] = { role: "direction" };
  const isGephis = isDirection || columns[label]?.attribute === "Label" || find("timeset") >= 0;
  const labelling = [isGephis ? -1 : label, isDirection ? -1 : type].find(
    (column) => column >= 0 && !columns[column].type && areLabels(sample(column)),
  );
  if (labelling !== undefined) columns[labelling] = { role: "label" };
  return { element: ends ? "edge" : "node", plain: true, columns };
}

/** What these cells say as the header of a node file or an edge file, or nothing if they are neither. */
export function parseHeader(headings: readonly string[], sample: Sample): Header | undefined {
  const columns = headings.map(parseColumn).map((column, at) => {
    return column.attribute === "" ? { ...column, attribute: `column${at + 1}` } : column;
  });
  const has = (role: Role): boolean => columns.some((column) => column.role === role);
  if (has("source") || has("target")) {
    // An edge has no key, but a named id column is still an attribute.
    const edgeColumns = columns.map((column) => (column.role === "key" ? { ...column, role: undefined } : column));
    return { element: "edge", plain: false, columns: edgeColumns };
  }
  if (has("key")) return { element: "node", plain: false, columns };
  return plainHeader(columns, sample) ?? (has("label") ? { element: "node", plain: false, columns } : undefined);
}

export function checkHeader({ element, plain, columns }: Header): void {
  const names = new Set<string>();
  for (const column of columns) {
    if (!plain) requireKnownSuffix(column);
    if (column.attribute === undefined) continue;
    if (names.has(column.attribute)) {
      throw new Fault("InvalidHeader", `two columns are named \`${column.attribute}\``, "rename one of them");
    }
    names.add(column.attribute);
  }
  const single: readonly Role[] = element === "node" ? ["key"] : ["source", "target", "label"];
  for (const role of single) {
    const count = columns.filter((column) => column.role === role).length;
    const what = `the ${element}'s ${role === "key" ? "id" : role}`;
    if (count > 1) throw new Fault("InvalidHeader", `more than one column gives ${what}`);
    if (count === 0 && (role === "source" || role === "target")) {
      const marks = role === "source" ? "`:START_ID` or `~from`" : "`:END_ID` or `~to`";
      throw new Fault("InvalidHeader", `no column gives ${what}`, `head one with ${marks}`);
    }
  }
}
