import type { Variable } from "@minigql/typechecker/internal";
import type { Table } from "../../layout/catalog.js";
import type { Compilation } from "../compilation.js";
import { allOf, type Lanes, relocated } from "./lanes.js";
import { armsOf, Source } from "./sources.js";

/** A piece of SQL that is settled only when it is printed, as later reads may add columns or a join to it. */
export type Late = () => string | undefined;

export interface SortTerm {
  readonly sql: string;
  readonly descending?: boolean;
}

interface Condition {
  readonly sql: Late;
  readonly mayFail: boolean;
}

export function indented(sql: string): string {
  return `(\n  ${sql.replaceAll("\n", "\n  ")})`;
}

export function printOrder(order: readonly SortTerm[]): string {
  return `ORDER BY ${order.map(({ sql, descending }) => (descending ? `${sql} DESC` : sql)).join(", ")}`;
}

/** One SELECT in the making: the rows of the binding table so far, and the SQL of each variable in them. */
export class Select {
  readonly alias: string;
  /** What `collect` goes by. */
  order: readonly SortTerm[] = [];
  /** Whether the user can count on `order`, so that the result must keep to it. */
  isOrdered = true;
  skip?: bigint;
  limit?: bigint;
  /** If set, the rows are grouped by every column that is no aggregate. */
  isGrouped = false;
  /** The nodes that are matched, but neither read nor joined yet. An edge can then stand in for a scan. */
  readonly pending = new Map<number, readonly Table[]>();
  /** The nodes that are scanned here, and so are not tied to the other variables. */
  readonly scanned = new Set<number>();
  private readonly items: { readonly sql: Late; readonly isOptional: boolean }[] = [];
  private readonly conditions: Condition[] = [];
  private readonly columns = new Map<string, { readonly name: string; readonly isAggregate: boolean }>();
  private readonly bindings = new Map<number, () => Lanes>();
  private inner?: Select;

  /** `guards` are the conditions of a query around it, which the server may join with it in any order. */
  constructor(
    readonly compilation: Compilation,
    readonly parent?: Select,
    private readonly guards: readonly Condition[] = [],
  ) {
    this.alias = compilation.alias("q");
  }

  /** Whether it is still the one row that it started as. */
  get isUnit(): boolean {
    return this.items.length === 0 && this.pending.size === 0;
  }

  /** For a subquery inside an expression. */
  nested(): Select {
    return new Select(this.compilation, this);
  }

  /** For a subquery that will be joined to the rows. */
  lateral(): Select {
    return new Select(this.compilation, this, [...this.guards, ...this.conditions]);
  }

  /** Goes on from its rows in a new SELECT, where the variables and the order are the same. */
  wrapped(): Select {
    this.scanPending();
    const outer = new Select(this.compilation, this.parent, this.guards);
    outer.inner = this;
    outer.join(() => this.printAsTable());
    outer.order = this.order.map((term) => ({ ...term, sql: this.export(term.sql) }));
    outer.isOrdered = this.isOrdered;
    return outer;
  }

  /** Like `wrapped`, with an order in which no two rows tie. */
  numbered(): Select {
    const place = `row_number() OVER (${this.order.length > 0 ? printOrder(this.order) : ""})`;
    this.order = [{ sql: place }];
    return this.wrapped();
  }

  join(sql: Late, isOptional = false): void {
    this.items.push({ sql, isOptional });
  }

  /** Takes in rows that come in no order. */
  multiply(): void {
    if (this.order.length === 0) this.isOrdered = false;
  }

  where(sql: string | Late, mayFail = false): void {
    this.conditions.push({ sql: typeof sql === "string" ? () => sql : sql, mayFail });
    this.compilation.needsFences ||= mayFail;
  }

  /** The SQL in the rows that pass the conditions so far, and in the others null. */
  guarded(sql: string): () => string {
    const conditions = [...this.guards, ...this.conditions];
    this.compilation.needsFences = true;
    return () => inTurn(conditions, sql);
  }

  bind(variable: Variable, lanes: Lanes | (() => Lanes), mayFail = false): void {
    this.pending.delete(variable.slot);
    this.bindings.set(variable.slot, () => {
      if (mayFail) this.compilation.noteRisk();
      return typeof lanes === "function" ? lanes() : lanes;
    });
  }

  lookup(variable: Variable): Lanes {
    const lanes = this.own(variable) ?? this.parent?.lookup(variable);
    if (!lanes) throw new Error(`the variable ${variable.name} has no SQL`);
    return lanes;
  }

  /** Makes it a column, and gives the SQL by which a query around this one reads that. */
  readonly export = (sql: string, isAggregate = false): string => {
    const column = this.columns.get(sql) ?? { name: `c${this.columns.size + 1}`, isAggregate };
    this.columns.set(sql, column);
    return `${this.alias}.${column.name}`;
  };

  /** Where in a row of the result an exported value is. */
  positionOf(sql: string): number {
    this.export(sql);
    return [...this.columns.keys()].indexOf(sql);
  }

  printAsTable(isSorted = false): string {
    const fence = this.compilation.needsFences && this.skip === undefined ? "\nOFFSET 0" : "";
    return `${indented(this.print(isSorted) + fence)} ${this.alias}`;
  }

  print(isSorted = false): string {
    this.scanPending();
    const isPaged = this.skip !== undefined || this.limit !== undefined;
    const order = this.isOrdered && (isSorted || isPaged) ? this.order : [];
    const sortTerms = order.map((term) => ({ ...term, sql: String(this.positionOf(term.sql) + 1) }));
    const columns = [...this.columns];
    const keys = columns.flatMap(([, { isAggregate }], at) => (this.isGrouped && !isAggregate ? at + 1 : []));
    const conditions = this.printConditions();
    const clauses = [
      `SELECT ${columns.map(([sql, { name }]) => `${sql} AS ${name}`).join(", ") || "1"}`,
      ...this.printItems(),
      conditions.length > 0 && `WHERE ${conditions.join("\n  AND ")}`,
      keys.length > 0 && `GROUP BY ${keys.join(", ")}`,
      sortTerms.length > 0 && printOrder(sortTerms),
      this.limit !== undefined && `LIMIT ${this.limit}`,
      this.skip !== undefined && `OFFSET ${this.skip}`,
    ];
    return clauses.filter(Boolean).join("\n");
  }

  private own(variable: Variable): Lanes | undefined {
    if (this.pending.has(variable.slot)) this.scan(variable.slot);
    const { inner } = this;
    const bound = this.bindings.get(variable.slot)?.();
    return bound ?? inner?.own(variable)?.map((lane) => relocated(lane, inner.export));
  }

  private scan(slot: number): void {
    const source = new Source(this.compilation, armsOf(this.pending.get(slot) ?? []));
    const node = source.element("node");
    this.join(() => source.print());
    this.pending.delete(slot);
    this.scanned.add(slot);
    this.bindings.set(slot, () => [node]);
  }

  private scanPending(): void {
    for (const slot of this.pending.keys()) this.scan(slot);
  }

  private printItems(): string[] {
    const items = this.items.flatMap(({ sql, isOptional }) => {
      const text = sql();
      return text === undefined ? [] : { text, isOptional };
    });
    if (items[0]?.isOptional) items.unshift({ text: `(SELECT) ${this.alias}_unit`, isOptional: false });
    return items.map(({ text, isOptional }, at) => {
      if (at === 0) return `FROM ${text}`;
      return isOptional ? `LEFT JOIN ${text} ON true` : `CROSS JOIN ${text}`;
    });
  }

  /** The server tests conditions in any order, so those that can fail are tested in a CASE, after all the others. */
  private printConditions(): string[] {
    const safe = textsOf(this.conditions, false);
    if (!this.conditions.some(({ mayFail }) => mayFail)) return safe;
    return [...safe, inTurn([...this.guards, ...this.conditions], "true")];
  }
}

function textsOf(conditions: readonly Condition[], mayFail: boolean): string[] {
  const texts = conditions.flatMap((condition) => (condition.mayFail === mayFail && condition.sql()) || []);
  return texts.filter((text) => text !== "true");
}

function inTurn(conditions: readonly Condition[], result: string): string {
  const tests = [allOf(textsOf(conditions, false)), ...textsOf(conditions, true)];
  return `CASE ${tests.map((test) => `WHEN (${test}) IS NOT TRUE THEN NULL`).join(" ")} ELSE ${result} END`;
}
