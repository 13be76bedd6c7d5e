import { Fault } from "@minigql/diagnostics";
import type { ElementReader, Value } from "@minigql/graph/internal";
import type { Catalog, Element, Table } from "../layout/catalog.js";
import { qualified, quoted } from "../layout/names.js";
import { OWN_COLUMNS } from "../layout/tables.js";
import { asText, fromText } from "../layout/values.js";
import type { Connection, Row } from "../server/connection.js";

/** The elements of one kind that have been fetched, by id. */
class Fetched {
  private readonly rows = new Map<number, { readonly table: Table; readonly row: Row }>();
  private readonly orders = new Map<Table, number[]>();

  constructor(
    private readonly connection: Connection,
    private readonly catalog: Catalog,
    private readonly element: Element,
  ) {}

  /** The condition is on our own columns, and `$1` is a list of ids. It ends early once there are `most` rows. */
  async fetch(condition: string, ids: Iterable<number> = [], tables = this.all, most = Infinity): Promise<void> {
    const values = condition.includes("$1") ? [`{${[...ids].join(",")}}`] : undefined;
    for (const table of tables) {
      if (this.rows.size >= most) return;
      const attributes = table.columns.map(({ name, type }) => asText(quoted(name), type));
      const list = [...Object.keys(OWN_COLUMNS[this.element]), ...attributes].join(", ");
      const sql = `SELECT ${list} FROM ${qualified(this.catalog.namespace, table.name)} WHERE ${condition}`;
      for (const row of await this.connection.query(sql, values)) this.rows.set(Number(row[0]), { table, row });
    }
  }

  fetchIds(ids: ReadonlySet<number>, tables?: readonly Table[]): Promise<void> {
    return this.fetch("_id = ANY ($1::bigint[])", ids, tables, ids.size);
  }

  ids(): number[] {
    return [...this.rows.keys()].sort((one, other) => one - other);
  }

  exists(id: number): boolean {
    return this.rows.has(id);
  }

  labelsOf(id: number): readonly string[] {
    return this.entry(id).table.labels;
  }

  eachAttribute(id: number, take: (name: string, value: Value) => void): void {
    const { table, row } = this.entry(id);
    const first = row.length - table.columns.length;
    for (const at of this.orderOf(table)) {
      const text = row[first + at];
      if (text !== null) take(table.columns[at].attribute, fromText(table.columns[at].type, text));
    }
  }

  protected own(id: number, column: string): string | null {
    return this.entry(id).row[Object.keys(OWN_COLUMNS[this.element]).indexOf(column)];
  }

  private get all(): readonly Table[] {
    return this.catalog.tables[this.element];
  }

  private entry(id: number): { readonly table: Table; readonly row: Row } {
    const entry = this.rows.get(id);
    if (!entry)
      throw new Fault("DamagedFile", `the ${this.element} #${id} is missing from its table`, "import the graph anew");
    return entry;
  }

  /** The places of a table's columns, in the order in which attributes are shown. */
  private orderOf(table: Table): number[] {
    const rank = (at: number): number => this.catalog.attributes[this.element].indexOf(table.columns[at].attribute);
    const order = this.orders.get(table) ?? [...table.columns.keys()].sort((one, other) => rank(one) - rank(other));
    this.orders.set(table, order);
    return order;
  }
}

class FetchedNodes extends Fetched {
  keyOf(id: number): string | undefined {
    return this.own(id, "_key") ?? undefined;
  }
}

class FetchedEdges extends Fetched {
  labelOf(id: number): string {
    return this.labelsOf(id)[0];
  }

  sourceOf(id: number): number {
    return Number(this.own(id, "_source"));
  }

  targetOf(id: number): number {
    return Number(this.own(id, "_target"));
  }

  isUndirected(id: number): boolean {
    return this.own(id, "_undirected") === "t";
  }
}

/** A part of the stored graph, as far as it has been fetched. */
export class Elements implements ElementReader {
  readonly nodes: FetchedNodes;
  readonly edges: FetchedEdges;

  constructor(connection: Connection, catalog: Catalog) {
    this.nodes = new FetchedNodes(connection, catalog, "node");
    this.edges = new FetchedEdges(connection, catalog, "edge");
  }
}
