import type { Value } from "@minigql/graph";
import type { Column, ColumnType } from "../layout/catalog.js";
import { freeName } from "../layout/names.js";
import { declareColumn, declareColumns, listColumns, type OwnColumns } from "../layout/tables.js";
import { columnTypeOf, toText } from "../layout/values.js";
import type { Connection } from "../server/connection.js";

export type SheetColumn = Pick<Column, "name" | "attribute" | "type">;

const NULL = "\\N";
const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** A value in COPY's text format. */
function cellFor(value: Value | undefined): string {
  if (value === null || value === undefined) return NULL;
  const text = toText(value);
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character]) : text;
}

/** A table that is being filled. It gets a column for each attribute and type that turns up. */
export class Sheet {
  readonly columns: SheetColumn[] = [];
  private readonly places = new Map<string, Map<ColumnType, number>>();
  private readonly ownCount: number;
  private rows: string[][] = [];
  /** How many of the columns the server has, once it has the table. */
  private created?: number;

  /** `name` is quoted. A scratch table is not logged, and so is lost in a crash. */
  constructor(
    readonly name: string,
    private readonly own: OwnColumns,
    private readonly isScratch = false,
  ) {
    this.ownCount = Object.keys(own).length;
  }

  placeOf(attribute: string, type: ColumnType): number {
    let place = this.places.get(attribute)?.get(type);
    if (place === undefined) {
      place = this.columns.push({ name: freeName(attribute, this.columns), attribute, type }) - 1;
      this.places.set(attribute, (this.places.get(attribute) ?? new Map()).set(type, place));
    }
    return place;
  }

  add(own: readonly (Value | undefined)[], attributes: readonly string[] = [], values: readonly Value[] = []): void {
    const cells = own.map(cellFor);
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (value === null) continue;
      const place = this.ownCount + this.placeOf(attributes[at], columnTypeOf(value));
      while (cells.length < place) cells.push(NULL);
      cells[place] = cellFor(value);
    }
    this.rows.push(cells);
  }

  /** Brings the server's table up to date. */
  async flush(connection: Connection): Promise<void> {
    const { name, own, columns, rows, created } = this;
    const width = this.ownCount + columns.length;
    [this.rows, this.created] = [[], columns.length];
    if (created === undefined)
      await connection.query(
        `CREATE ${this.isScratch ? "UNLOGGED " : ""}TABLE ${name} ${declareColumns(own, columns)}`,
      );
    else if (created < columns.length)
      await connection.query(`ALTER TABLE ${name} ADD ${columns.slice(created).map(declareColumn).join(", ADD ")}`);
    if (rows.length === 0) return;
    const lines = rows.map((cells) => `${cells.join("\t")}${`\t${NULL}`.repeat(width - cells.length)}\n`);
    await connection.copy(`${name} (${listColumns(own, columns)})`, lines.join(""));
  }

  /** Adds the rows of a query, which gives our own columns and then these attributes. */
  async insert(connection: Connection, attributes: readonly SheetColumn[], query: string): Promise<void> {
    const columns = attributes
      .map(({ attribute, type }) => this.placeOf(attribute, type))
      .map((place) => this.columns[place]);
    await this.flush(connection);
    await connection.query(`INSERT INTO ${this.name} (${listColumns(this.own, columns)}) ${query}`);
  }
}
