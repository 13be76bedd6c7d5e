import type { Diagnostic } from "@minigql/diagnostics";
import { type EvaluateOptions, evaluate, type Limits, type Table } from "@minigql/evaluator";
import { Exporter, type ResultValue, type Schema } from "@minigql/graph";
import { type Profile, printPlan } from "@minigql/planner/internal";
import { type Checked, changesData, type TypedStatement } from "@minigql/typechecker/internal";
import type { Shared } from "../api/options.js";
import type { QueryResult } from "../api/query-result.js";
import type { ParameterValues } from "../values/from-javascript.js";
import type { Engine } from "./engine.js";
import { orThrow } from "./front-end.js";
import { limitsOf } from "./limits.js";

/** Who else hears of a run. */
export interface Observers {
  /** Gets each statement's plan and what its steps did. */
  readonly profiles?: string[];
  /** Gets the rows of the last statement, or some of them, which the result then lacks. */
  readonly onRows?: (part: QueryResult) => Promise<void>;
}

/** A program that has been checked against the graph as it is. */
export interface Job extends Observers {
  readonly text: string;
  readonly checked: Pick<Checked, "statements" | "diagnostics">;
  readonly options: Shared;
  readonly parameters: ParameterValues;
}

/** One run of a MiniGQL or Cypher program, statement by statement. */
export class Execution {
  private statements: readonly TypedStatement[];
  private readonly warnings: Diagnostic[];
  private readonly limits: Limits;
  private readonly settings: EvaluateOptions;
  /** The place of the statement that gives the result. */
  private readonly last: number;
  private table: Table<ResultValue> = { columns: [], rows: [] };
  /** Whether this program began the transaction that is open. */
  private ownsTransaction = false;

  constructor(
    private readonly engine: Engine,
    private readonly job: Job,
  ) {
    const { checked, options, parameters } = job;
    this.statements = orThrow(checked.statements, checked.diagnostics);
    this.warnings = checked.diagnostics.map((diagnostic) => ({ ...diagnostic }));
    this.last = this.statements.findLastIndex(({ transaction }) => !transaction);
    this.limits = limitsOf(options);
    const [procedures, loadCsv] = [engine.procedures.forQuery(options), engine.disk.csvLoaderBelow(options)];
    this.settings = { parameters, procedures, loadCsv, limits: this.limits, maxRows: options.maxRows };
  }

  async run(): Promise<QueryResult> {
    const { store, procedures } = this.engine;
    try {
      for (let at = 0; at < this.statements.length; at++) {
        const { transaction } = this.statements[at];
        await (transaction ? this.control(transaction, at) : store.file ? this.runOnFile(at) : this.evaluate(at, true));
      }
    } catch (error) {
      // The `commit` that was to follow will not run.
      if (this.ownsTransaction) store.rollback();
      throw error;
    } finally {
      procedures.endQuery();
    }
    return { columns: this.table.columns, rows: this.table.rows, warnings: this.warnings };
  }

  private async control(action: NonNullable<TypedStatement["transaction"]>, at: number): Promise<void> {
    const { store } = this.engine;
    const schema = store.graph.schema();
    const isForeseen = action !== "begin" && this.ownsTransaction;
    await store.control(action, this.statements[at].span, this.limits);
    this.ownsTransaction = action === "begin";
    this.job.profiles?.push(action);
    if (!isForeseen) this.checkAgainUnless(schema, action === "begin" ? at : at + 1);
  }

  private async runOnFile(at: number): Promise<void> {
    const { store } = this.engine;
    if (at > 0) {
      const schema = store.graph.schema();
      await store.refresh(this.limits);
      this.checkAgainUnless(schema, at);
    }
    const { instructions, declarations } = this.statements[at];
    // Rows that are passed on early could tell of a change that is then not stored.
    if (!changesData(instructions) && store.graph.hasDeclared(declarations))
      return this.evaluate(at, !this.ownsTransaction);
    const schema = store.graph.schema();
    await store.write(async () => {
      this.checkAgainUnless(schema, at);
      await this.evaluate(at, false);
    }, this.limits);
  }

  /** Another connection or a rollback may have changed the types that the rest of the program was checked against. */
  private checkAgainUnless(schema: Schema, from: number): void {
    const { engine, job } = this;
    if (from === this.statements.length || engine.graph.schema() === schema) return;
    const { statements, diagnostics } = engine.checker.typecheckFrom(from, job.text, job.options, job.parameters);
    this.statements = [...this.statements.slice(0, from), ...orThrow(statements, diagnostics)];
  }

  private async evaluate(at: number, mayStream: boolean): Promise<void> {
    const { graph, plans } = this.engine;
    const { profiles, onRows, options } = this.job;
    const { integers = "number" } = options;
    const statement = this.statements[at];
    const chosen = plans.plan(statement, this.statements.length, graph);
    const profile: Profile | undefined = profiles && new Map();
    let exporter = new Exporter(graph, integers);
    const passOn = async (rows: ResultValue[][]): Promise<void> => {
      // It remembers the elements that it has copied.
      exporter = new Exporter(graph, integers);
      const columns = statement.columns?.map(({ name }) => name) ?? [];
      if (at === this.last) await onRows?.({ columns, rows, warnings: this.warnings });
    };
    const sink = onRows && (mayStream || at !== this.last) ? passOn : undefined;
    const settings = profile ? { ...this.settings, profile } : this.settings;
    this.table = await evaluate(chosen, graph, settings, (values) => exporter.column(values), sink);
    profiles?.push(printPlan(chosen, profile));
  }
}
