import type { Catalog, Element } from "../layout/catalog.js";
import { freeName, qualified } from "../layout/names.js";
import { listColumns, OWN_COLUMNS } from "../layout/tables.js";
import type { Connection } from "../server/connection.js";
import { Sheet } from "./sheet.js";

export interface DraftTable {
  readonly number: number;
  readonly name: string;
  readonly labels: readonly string[];
  readonly sheet: Sheet;
}

/** The tables of a generation that is being built. */
export class Draft {
  readonly tables: Readonly<Record<Element, DraftTable[]>> = { node: [], edge: [] };
  readonly attributes: Readonly<Record<Element, Set<string>>> = { node: new Set(), edge: new Set() };
  readonly nextIds: Record<Element, number> = { node: 0, edge: 0 };
  private readonly byLabels = new Map<string, DraftTable>();

  constructor(
    readonly connection: Connection,
    readonly namespace: string,
  ) {}

  tableFor(element: Element, labels: readonly string[]): DraftTable {
    const identity = JSON.stringify([element, labels]);
    let table = this.byLabels.get(identity);
    if (!table) {
      const name = freeName(labels.join("_") || "Node", [...this.byLabels.values()]);
      const sheet = new Sheet(qualified(this.namespace, name), OWN_COLUMNS[element]);
      table = { number: this.tables[element].length, name, labels, sheet };
      this.tables[element].push(table);
      this.byLabels.set(identity, table);
    }
    return table;
  }

  noteAttributes(element: Element, names: readonly string[]): void {
    for (const name of names) this.attributes[element].add(name);
  }

  async flush(element: Element): Promise<void> {
    for (const { sheet } of this.tables[element]) await sheet.flush(this.connection);
  }

  /** Starts with the rows of another generation, under the same numbers. */
  async copy({ namespace, tables, attributes, nextIds }: Catalog): Promise<void> {
    for (const element of ["node", "edge"] as const) {
      this.noteAttributes(element, attributes[element]);
      this.nextIds[element] = nextIds[element];
      for (const { name, labels, columns } of tables[element]) {
        const rows = `SELECT ${listColumns(OWN_COLUMNS[element], columns)} FROM ${qualified(namespace, name)}`;
        await this.tableFor(element, labels).sheet.insert(this.connection, columns, rows);
      }
    }
  }
}
