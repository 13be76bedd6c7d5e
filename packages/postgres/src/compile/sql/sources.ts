import type { ColumnType, Table } from "../../layout/catalog.js";
import { qualified, quoted } from "../../layout/names.js";
import { sqlTypeOf } from "../../layout/values.js";
import type { Compilation } from "../compilation.js";
import type { Lane } from "./lanes.js";

/** A table as a part of a source. The edges of a reversed one are followed from their targets. */
export interface Arm {
  readonly table: Table;
  readonly isReversed?: boolean;
}

/** Something that the rows of a source have. */
export interface Field {
  readonly name: string;
  readonly sqlType: string;
  /** Nothing if the table lacks it. `column` gives the SQL for one of the table's columns. */
  readonly in: (arm: Arm, column: (name: string) => string) => string | undefined;
}

function stored(name: string, sqlType: string, reversedName = name): Field {
  return {
    name: `${name} ${reversedName}`,
    sqlType,
    in: ({ isReversed }, column) => column(isReversed ? reversedName : name),
  };
}

export const ID = stored("_id", "bigint");
export const KEY = stored("_key", "text");
export const SOURCE = stored("_source", "bigint");
export const TARGET = stored("_target", "bigint");
export const NEAR = stored("_source", "bigint", "_target");
export const FAR = stored("_target", "bigint", "_source");
export const NEAR_TABLE = stored("_source_table", "integer", "_target_table");
export const FAR_TABLE = stored("_target_table", "integer", "_source_table");
export const TABLE: Field = { name: "table", sqlType: "integer", in: ({ table }) => String(table.number) };
export const IS_REVERSED: Field = { name: "reversed", sqlType: "boolean", in: (arm) => String(!!arm.isReversed) };

export function attributeField(attribute: string, type: ColumnType): Field {
  return {
    name: `${type}:${attribute}`,
    sqlType: sqlTypeOf(type),
    in: ({ table }, column) => {
      const found = table.columns.find((other) => other.attribute === attribute && other.type === type);
      return found && column(quoted(found.name));
    },
  };
}

/** Some tables as one. It has the fields that were read before it is printed. */
export class Source {
  private readonly alias: string;
  private readonly fields: Field[] = [];

  constructor(
    private readonly compilation: Compilation,
    private readonly arms: readonly Arm[],
  ) {
    this.alias = compilation.alias("t");
  }

  readonly read = (field: Field): string => {
    if (this.arms.length === 1) return fieldIn(this.arms[0], field, `${this.alias}.`);
    const known = this.fields.findIndex(({ name }) => name === field.name);
    return `${this.alias}.c${known < 0 ? this.fields.push(field) : known + 1}`;
  };

  element(kind: "node" | "edge"): Lane {
    const tables = [...new Set(this.arms.map(({ table }) => table))];
    return { kind, tables, sql: this.read(ID), isPresent: true, read: this.read };
  }

  print(): string {
    const nameOf = ({ table }: Arm): string => qualified(this.compilation.catalog.namespace, table.name);
    if (this.arms.length === 1) return `${nameOf(this.arms[0])} ${this.alias}`;
    const select = (arm?: Arm): string => {
      const columns = this.fields.map((field, at) => `${fieldIn(arm, field)} AS c${at + 1}`);
      return `SELECT ${columns.join(", ")} ${arm ? `FROM ${nameOf(arm)}` : "WHERE false"}`;
    };
    return `(${this.arms.length === 0 ? select() : this.arms.map(select).join("\n  UNION ALL ")}) ${this.alias}`;
  }
}

function fieldIn(arm: Arm | undefined, field: Field, prefix = ""): string {
  return (arm && field.in(arm, (name) => prefix + name)) ?? `NULL::${field.sqlType}`;
}

export function armsOf(tables: readonly Table[]): Arm[] {
  return tables.map((table) => ({ table }));
}

/** An element that came out of a list or a choice has only its id, by which its row is looked up. */
export function fieldOf(element: Lane, field: Field, compilation: Compilation): string {
  if (element.read) return element.read(field);
  const source = new Source(compilation, armsOf(element.tables ?? []));
  const [wanted, id] = [source.read(field), source.read(ID)];
  return `(SELECT ${wanted} FROM ${source.print()} WHERE ${id} = ${element.sql})`;
}

export function isAmong(tableNumber: string, tables: readonly Table[]): string {
  return tables.length === 0 ? "false" : `${tableNumber} IN (${tables.map(({ number }) => number).join(", ")})`;
}
