import type { SyntaxBuilder } from "@minigql/dialect/internal";
import type { Clause, Expression } from "@minigql/parser";
import type { Columns } from "./columns.js";
import {
  extended,
  type Form,
  followedBy,
  isMovable,
  narrowed,
  reading,
  type Table,
  type Tables,
  UNIT,
} from "./tables.js";

/** The columns that are read of the result. */
export type Wanted = (column: string) => boolean;

export interface Side {
  readonly table: Table;
  readonly key: Expression;
  readonly canFail: boolean;
}

/** The table that opens a join is one that cannot be moved, or else the one that promises the fewest rows. */
const ORDER: readonly Form[] = ["query", "stored", "pattern", "nodes", "edges"];

/** Makes one table of several. It forms their product only where nothing relates them. */
export class Joins {
  constructor(
    private readonly tables: Tables,
    private readonly columns: Columns,
  ) {}

  product(parts: readonly Table[], wanted: Wanted, build: SyntaxBuilder): Table {
    const [first = UNIT, ...others] = parts;
    if (others.length === 0) return first;
    const rowsOf = (table: Table): Table =>
      table.form === "nodes"
        ? table
        : reading(this.tables.store(table, table.columns.filter(wanted), build), [], build);
    return others.map(rowsOf).reduce(followedBy, narrowed(first, first.columns.filter(wanted), build));
  }

  /** The rows that a pattern fits. A table that cannot be planned with it is looked up by what it has found. */
  along(
    parts: readonly Table[],
    pattern: Clause,
    named: readonly string[],
    wanted: Wanted,
    build: SyntaxBuilder,
  ): Table {
    const [first = UNIT, ...others] = parts.toSorted(
      (one, other) => ORDER.indexOf(one.form) - ORDER.indexOf(other.form),
    );
    const keysOf = (table: Table): string[] => table.columns.filter((column) => named.includes(column));
    const meetsAtNodes = (table: Table): boolean =>
      keysOf(table).every((key) => this.columns.elementOf(key) === "node");
    const before = others.filter((table) => isMovable(table) && meetsAtNodes(table));
    // Such a table starts from the relationship that the pattern has found.
    const after = others.filter((table) => isMovable(table) && !meetsAtNodes(table));
    const lookups = others
      .filter((table) => !isMovable(table))
      .map((table) => {
        const keys = keysOf(table);
        const rest = table.columns.filter((column) => wanted(column) && !keys.includes(column));
        const stored = this.tables.store(table, [...keys, ...rest], build, keys.length);
        return reading(
          stored,
          keys.map((key) => build.variable(key)),
          build,
        );
      });
    return [...after, ...lookups].reduce(followedBy, extended(before.reduce(followedBy, first), [pattern], named));
  }

  /** The rows of two tables in which their keys are equal. At most one of the keys can fail. */
  onEqualKeys(left: Side, right: Side, wanted: Wanted, build: SyntaxBuilder): Table {
    const [seeker, sought] = right.canFail ? [right, left] : [left, right];
    const kept = sought.table.columns.filter(wanted);
    const stored = this.tables.store(sought.table, [[this.columns.fresh(""), sought.key], ...kept], build, 1);
    // Where there is no pair of rows, there is no error either.
    const start = seeker.canFail ? followedBy(this.ifAnyRow(sought.table, build), seeker.table) : seeker.table;
    return followedBy(start, reading(stored, [seeker.key], build));
  }

  /** One row if the table has any, and otherwise none. */
  private ifAnyRow(table: Table, build: SyntaxBuilder): Table {
    return reading(this.tables.store(table, [[this.columns.fresh(""), build.literal(true)]], build), [], build);
  }
}
