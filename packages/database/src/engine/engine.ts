import { type Diagnostic, Fault, QueryError } from "@minigql/diagnostics";
import type { Limits } from "@minigql/evaluator/internal";
import { Exporter, Graph, type IntegerMode, type Schema, statisticsOf } from "@minigql/graph/internal";
import { plan, printPlan } from "@minigql/planner";
import type { TypedStatement } from "@minigql/typechecker";
import { inputError } from "../api/input-error.js";
import type { ImportOptions, Shared } from "../api/options.js";
import type { QueryResult } from "../api/query-result.js";
import { Disk } from "../files/disk.js";
import { findFiles, type GraphInput } from "../files/inputs.js";
import { Languages } from "../languages/languages.js";
import { ProcedureRegistry } from "../procedures/registry.js";
import { countTypes } from "../reports/count-types.js";
import { describeSchema, type SchemaReport } from "../reports/schema-report.js";
import { copySubgraph, type Subgraph } from "../reports/subgraph.js";
import type { RunStatement } from "../scripts/build.js";
import { Store } from "../transactions/store.js";
import type { ParameterValues } from "../values/from-javascript.js";
import { Checker } from "./checker.js";
import { Execution, type Job, type Observers } from "./execution.js";
import { PlanCache } from "./plan-cache.js";
import { importFiles } from "./transfer.js";

/** One graph in memory, and the work on it that depends on where a graph is kept. It takes one call at a time. */
export class Engine {
  readonly procedures: ProcedureRegistry = new ProcedureRegistry();
  readonly checker: Checker = new Checker(() => this.schema(), this.procedures);
  plans: PlanCache = new PlanCache();
  private ownGrammars = new Languages();

  constructor(
    readonly store: Store = new Store(),
    readonly disk: Disk = new Disk(store.file?.path),
  ) {}

  get graph(): Graph {
    return this.store.graph;
  }

  get languages(): Languages {
    return this.ownGrammars;
  }

  schema(): Schema {
    return this.graph.schema();
  }

  /** Takes in what other connections have committed, if there can be any. */
  refresh(): Promise<void> | undefined {
    return this.store.file && this.store.refresh();
  }

  transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.store.transaction(work);
  }

  /** Every change to the graph by a language with a grammar of its own is made in such work. */
  write<Result>(work: () => Promise<Result>, limits?: Limits): Promise<Result> {
    return this.store.write(work, limits);
  }

  execute(job: Job): Promise<QueryResult> {
    return new Execution(this, job).run();
  }

  describe(): SchemaReport {
    const { graph } = this;
    return describeSchema(graph.schema(), graph.nodes.count, graph.edges.count, countTypes(graph, graph.schema()));
  }

  async subgraph(nodeIds: readonly number[] | undefined, integers: IntegerMode): Promise<Subgraph> {
    return copySubgraph(this.graph, nodeIds, new Exporter(this.graph, integers));
  }

  /** The graph, for work that needs all of it in memory. */
  async wholeGraph(): Promise<Graph> {
    return this.graph;
  }

  query(text: string, options: Shared, parameters: ParameterValues, observers?: Observers): Promise<QueryResult> {
    const checked = this.checker.typecheck(text, options, parameters);
    return this.execute({ text, checked, options, parameters, ...observers });
  }

  async import(inputs: readonly GraphInput[], options: ImportOptions): Promise<Diagnostic[]> {
    const { store } = this;
    const { integers = "number", once = store.file !== undefined } = options;
    const files = await findFiles(inputs, this.disk, integers);
    return store.write(async () => {
      const base = options.replace ? new Graph() : store.graph;
      const { graph, warnings } = await importFiles(this, base, files, { ...options, once });
      store.graph = graph;
      return warnings;
    });
  }

  /** Lets go of the file, and of all that holds the graph. */
  async close(): Promise<void> {
    this.store.close();
    this.ownGrammars = new Languages();
    this.plans = new PlanCache();
  }

  check(text: string, options: Shared, parameters?: ParameterValues): Diagnostic[] {
    try {
      return [...this.checker.typecheck(text, options, parameters).diagnostics];
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  /** A script is data, so it cannot call the user's procedures, and it is one transaction. */
  readonly runImported: RunStatement = async (graph, text, fileRoot) => {
    const engine = new Engine(new Store(graph), this.disk);
    const action = engine.checker.frontEnd.instructions(text, "cypher").statements[0].transaction;
    if (action === "rollback")
      throw new Fault("InvalidTransaction", "a script that is imported cannot roll back", "run it as a program");
    return action ? [] : (await engine.query(text, { dialect: "cypher", fileRoot }, new Map())).warnings;
  };

  async printPlans(statements: readonly TypedStatement[], _?: ParameterValues): Promise<string> {
    const statistics = statisticsOf(this.graph);
    return statements.map((statement) => statement.transaction ?? printPlan(plan(statement, statistics))).join("\n;\n");
  }

  printSql(_statements: readonly TypedStatement[], _?: ParameterValues): string {
    const hint = "name one with `--db postgres://…`, or `open` its URL";
    throw inputError("InvalidArgument", "only a graph in PostgreSQL has the stage `sql`", hint);
  }
}
