import { type Diagnostic, Fault, QueryError } from "@minigql/diagnostics";
import type { Limits } from "@minigql/evaluator";
import { Exporter, Graph, type IntegerMode, type ResultValue, type Schema, statisticsOf } from "@minigql/graph";
import { printInstructions } from "@minigql/normalizer";
import { printTokens, printTree, tokenize } from "@minigql/parser/internal";
import { plan, printPlan } from "@minigql/planner";
import {
  type Checked,
  type Environment,
  inferTypes,
  printType,
  printTyped,
  type TypedStatement,
  typecheck,
  typeOfValue,
} from "@minigql/typechecker/internal";
import { match } from "ts-pattern";
import { Caches } from "./caches.js";
import { countTypes } from "./count-types.js";
import { copySubgraph, describeSchema, type SchemaReport, type Subgraph } from "./describe.js";
import { isStrictlyTyped } from "./dialects.js";
import { Execution, type Job, type Observers } from "./execution.js";
import { hasDatabaseName } from "./files/databases.js";
import { Disk } from "./files/disk.js";
import { type Imported, importInto } from "./files/import.js";
import { findFiles, type GraphInput, type InputFile } from "./files/inputs.js";
import { FrontEnd, orThrow, syntaxTree } from "./front-end.js";
import { inputError } from "./input-error.js";
import { Languages } from "./languages/languages.js";
import type { ExplainOptions, ImportOptions, Shared } from "./options.js";
import { printTypeScript } from "./prepared/typescript.js";
import { ProcedureRegistry } from "./procedures/registry.js";
import { isServerUrl } from "./remote/url.js";
import type { RunStatement } from "./scripts/build.js";
import { Store } from "./transactions/store.js";
import type { ParameterValues } from "./values/from-javascript.js";

export interface QueryResult {
  readonly columns: string[];
  readonly rows: ResultValue[][];
  readonly warnings: Diagnostic[];
  /** All that a MYKEY, pg or rpq program has printed. The table holds the last of it. */
  readonly text?: string;
}

/** Takes programs through the stages, one at a time, on one graph in memory. */
export class Engine {
  readonly procedures: ProcedureRegistry = new ProcedureRegistry();
  caches: Caches = new Caches();
  private ownGrammars = new Languages();
  private readonly frontEnd = new FrontEnd();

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
    const checked = this.typecheck(text, options, parameters);
    return this.execute({ text, checked, options, parameters, ...observers });
  }

  async profile(text: string, options: Shared, parameters: ParameterValues): Promise<string> {
    const profiles: string[] = [];
    await this.query(text, options, parameters, { profiles });
    return profiles.join("\n;\n");
  }

  async import(inputs: readonly GraphInput[], options: ImportOptions): Promise<Diagnostic[]> {
    const { store } = this;
    const { integers = "number", once = store.file !== undefined } = options;
    const files = await findFiles(inputs, this.disk, integers);
    return store.write(async () => {
      const { graph, warnings } = await this.importFiles(options.replace ? new Graph() : store.graph, files, {
        ...options,
        once,
      });
      store.graph = graph;
      return warnings;
    });
  }

  async export(path: string): Promise<Diagnostic[]> {
    const graph = await this.wholeGraph();
    if (isServerUrl(path) || hasDatabaseName(path)) {
      await (isServerUrl(path) ? (await import("#remote")).saveTo(path, graph) : this.disk.writeDatabase(path, graph));
      return [];
    }
    const { filesOf } = await import("./files/on-demand.js");
    const { files, warnings } = await filesOf(graph, path);
    await this.disk.write(files);
    return warnings;
  }

  /** Lets go of the file, and of all that holds the graph. */
  async close(): Promise<void> {
    this.store.close();
    this.ownGrammars = new Languages();
    this.caches = new Caches();
  }

  check(text: string, options: Shared, parameters?: ParameterValues): Diagnostic[] {
    try {
      return [...this.typecheck(text, options, parameters).diagnostics];
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  async explain(text: string, options: Shared<ExplainOptions>, parameters?: ParameterValues): Promise<string> {
    const { dialect, stage = "plan" } = options;
    const typed = (): readonly TypedStatement[] => {
      const { statements, diagnostics } = this.typecheck(text, options, parameters);
      return orThrow(statements, diagnostics);
    };
    return match(stage)
      .returnType<string | Promise<string>>()
      .with("tokens", () => {
        const { tokens, diagnostics } = tokenize(text, { dialect });
        return printTokens(orThrow(diagnostics.length > 0 ? undefined : tokens, diagnostics));
      })
      .with("tree", () => printTree(syntaxTree(text, dialect)))
      .with("instructions", () => printInstructions(this.frontEnd.instructions(text, dialect)))
      .with("types", () => printTyped(typed()))
      .with("plan", () => this.printPlans(typed(), parameters))
      .with("sql", () => this.printSql(typed(), parameters))
      .with("typescript", () => {
        const inferred = this.inferTypes(text, options);
        return printTypeScript(orThrow(inferred.statements, inferred.diagnostics), inferred.parameters, this.schema());
      })
      .exhaustive();
  }

  /** The statements to run. Without values, a parameter has the type that its uses ask for, or in Cypher `any`. */
  typecheck(text: string, options: Shared, parameters?: ParameterValues): Checked {
    if (!parameters && isStrictlyTyped(options.dialect)) return this.inferTypes(text, options);
    const program = this.frontEnd.instructions(text, options.dialect);
    const isTyped = isStrictlyTyped(options.dialect);
    let conditions = `${this.procedures.version} ${!!options.strict} ${!!parameters}`;
    for (const [name, value] of parameters ?? [])
      conditions += ` ${name.length}:${name} ${isTyped ? printType(typeOfValue(value)) : ""}`;
    return this.caches.checked(program, this.schema(), conditions, () =>
      typecheck(program, { ...this.environment(options), parameters }),
    );
  }

  /** Checks the statements from one on, against the graph as it is now. */
  typecheckFrom(first: number, text: string, options: Shared, parameters: ParameterValues): Checked {
    const program = this.frontEnd.instructions(text, options.dialect);
    const statements = program.statements.slice(first);
    return typecheck({ ...program, statements }, { ...this.environment(options), parameters });
  }

  /** The most that is known of a program's types. In Cypher it describes the program, and is not what runs. */
  inferTypes(text: string, options: Shared): Checked {
    return inferTypes(this.frontEnd.instructions(text, options.dialect), this.environment(options));
  }

  /** A script is data, so it cannot call the user's procedures, and it is one transaction. */
  readonly runImported: RunStatement = async (graph, text, fileRoot) => {
    const engine = new Engine(new Store(graph), this.disk);
    const action = engine.frontEnd.instructions(text, "cypher").statements[0].transaction;
    if (action === "rollback")
      throw new Fault("InvalidTransaction", "a script that is imported cannot roll back", "run it as a program");
    return action ? [] : (await engine.query(text, { dialect: "cypher", fileRoot }, new Map())).warnings;
  };

  protected async printPlans(statements: readonly TypedStatement[], _?: ParameterValues): Promise<string> {
    const statistics = statisticsOf(this.graph);
    return statements.map((statement) => statement.transaction ?? printPlan(plan(statement, statistics))).join("\n;\n");
  }

  protected printSql(_statements: readonly TypedStatement[], _?: ParameterValues): string {
    const hint = "name one with `--db postgres://…`, or `open` its URL";
    throw inputError("InvalidArgument", "only a graph in PostgreSQL has the stage `sql`", hint);
  }

  /** Adds the files to a graph, all or nothing. */
  protected async importFiles(graph: Graph, found: readonly InputFile[], options: ImportOptions): Promise<Imported> {
    const { declarations, onProgress, once } = options;
    const program = declarations === undefined ? undefined : this.frontEnd.instructions(declarations);
    const load = (files: readonly InputFile[]): Promise<Imported> =>
      importInto(graph, { files, run: this.runImported, onProgress }, program);
    if (!once || !found.some(({ isOnDisk }) => isOnDisk)) return load(found);
    return (await import("#storage")).importOnce(graph, found, load);
  }

  private environment(options: Shared): Environment {
    return { schema: this.schema(), procedures: this.procedures.forQuery(options), strict: options.strict };
  }
}
