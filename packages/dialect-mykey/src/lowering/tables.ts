import type { Column, SyntaxBuilder } from "@minigql/dialect/internal";
import type { Clause, Expression } from "@minigql/parser";
import type { Columns } from "./columns.js";
import type { Outcome, Step, Stored } from "./steps.js";

/**
 * What a table's clauses are like, which decides how they can be combined and whether they outlast a change.
 * - `nodes`: a scan of nodes, and nothing else.
 * - `edges`: a scan of relationships with their ends, and nothing else.
 * - `pattern`: patterns and conditions, which the planner may mix with those before them.
 * - `stored`: a call that gives stored rows, and nothing else.
 * - `query`: anything. It must open a statement.
 */
export type Form = "nodes" | "edges" | "pattern" | "stored" | "query";

/**
 * A table as the clauses that give its rows. They run only when the rows are needed, as the start of a longer
 * statement, so a `MATCH` is planned together with the `WHERE` after it. None of them can fail.
 */
export interface Table {
  readonly columns: readonly string[];
  readonly clauses: readonly Clause[];
  readonly reads: readonly Stored[];
  readonly form: Form;
  /** A column that is known to hold no element twice. */
  readonly unique?: string;
}

/** One row without columns. */
export const UNIT: Table = { columns: [], clauses: [], reads: [], form: "nodes" };

export function extended(table: Table, clauses: readonly Clause[], added: readonly string[] = []): Table {
  const isPlain = clauses.every((clause) => clause.kind === "where" || (clause.kind === "match" && !clause.optional));
  return {
    columns: [...new Set([...table.columns, ...added])],
    clauses: [...table.clauses, ...clauses],
    reads: table.reads,
    form: isPlain && isMovable(table) ? "pattern" : "query",
    unique: clauses.every(({ kind }) => kind === "where") ? table.unique : undefined,
  };
}

export function isMovable({ form }: Table): boolean {
  return form === "nodes" || form === "edges" || form === "pattern";
}

/** Each row of the first with the rows that the second makes of it. */
export function followedBy(first: Table, second: Table): Table {
  return { ...extended(first, second.clauses, second.columns), reads: [...first.reads, ...second.reads] };
}

/** Only these columns, and each row once. */
export function narrowed(table: Table, columns: readonly string[], build: SyntaxBuilder): Table {
  if (table.form === "nodes" || (table.form === "stored" && columns.length === table.columns.length)) return table;
  return { ...extended(table, [build.with(columns, { distinct: true })]), columns };
}

/** The stored rows that have these keys. */
export function reading(stored: Stored, keys: readonly Expression[], build: SyntaxBuilder): Table {
  const columns = stored.columns.slice(stored.keys).map(({ name }) => name);
  const yields = columns.map((name) => ({ field: build.name(name) }));
  const call: Clause = { kind: "call", procedure: build.name(stored.name), args: keys, yields, span: build.span };
  return {
    columns,
    clauses: [call],
    reads: [stored],
    form: "stored",
    unique: columns.length === 1 ? columns[0] : undefined,
  };
}

/** The tables as the program goes on, and the steps that it has taken so far. */
export class Tables {
  readonly steps: Step[] = [];
  private readonly byColumn = new Map<string, Table>();

  constructor(private readonly columns: Columns) {}

  /** The tables that hold some of these columns, in their order. */
  holding(columns: readonly string[]): Table[] {
    return [...new Set(columns.flatMap((column) => this.byColumn.get(column) ?? []))];
  }

  neededLater(): Table[] {
    return this.holding([...this.byColumn.keys()].filter((column) => this.columns.isNeededLater(column)));
  }

  /** It takes the place of the tables that have had its columns. */
  put(table: Table): void {
    for (const column of table.columns) this.byColumn.set(column, table);
  }

  emit(table: Table, clauses: readonly Clause[], outcome: Outcome, build: SyntaxBuilder): void {
    this.steps.push({ query: build.query([...table.clauses, ...clauses]), reads: table.reads, outcome });
  }

  /** Room for the rows of the next step. */
  reserve(names: readonly string[], keys = 0): Stored {
    const columns = names.map((name) => ({ name, element: this.columns.elementOf(name) }));
    return { name: `table${this.steps.length + 1}`, columns, keys };
  }

  /** Works the rows out now, with only these columns. The first so many are keys to look rows up by. */
  store(table: Table, columns: readonly Column[], build: SyntaxBuilder, keys = 0): Stored {
    const stored = this.reserve(
      columns.map((column) => (typeof column === "string" ? column : column[0])),
      keys,
    );
    this.emit(table, [build.return(columns, { distinct: true })], { kind: "store", table: stored }, build);
    return stored;
  }

  /** Fixes the table's rows as they are now, with the columns that are still needed. */
  settle(table: Table, build: SyntaxBuilder): void {
    if (table.form === "stored") return;
    const needed = table.columns.filter((column) => this.columns.isNeeded(column));
    const stored = reading(this.store(table, needed, build), [], build);
    this.put({ ...stored, unique: stored.unique ?? table.unique });
  }
}
