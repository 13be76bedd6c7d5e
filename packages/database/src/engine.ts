import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import { evaluate, type Table } from "@minigql/evaluator";
import { Exporter, Graph, type ResultValue, statisticsOf } from "@minigql/graph";
import { printInstructions } from "@minigql/normalizer";
import { printTokens, printTree, tokenize } from "@minigql/parser";
import { type Profile, plan, printPlan } from "@minigql/planner";
import {
  type Checked,
  type Environment,
  inferTypes,
  printType,
  printTyped,
  type TypedStatement,
  typecheck,
  typeOfValue,
} from "@minigql/typechecker";
import { match } from "ts-pattern";
import { Caches } from "./caches.js";
import { isStrictlyTyped } from "./dialects.js";
import { Disk } from "./files/disk.js";
import { importInto } from "./files/import.js";
import { findFiles, type GraphInput } from "./files/inputs.js";
import { FrontEnd, orThrow, syntaxTree } from "./front-end.js";
import { limitsOf } from "./limits.js";
import type { ExplainOptions, ImportOptions, Shared } from "./options.js";
import { printTypeScript } from "./prepared/typescript.js";
import { ProcedureRegistry } from "./procedures/registry.js";
import type { RunStatement } from "./scripts/build.js";
import type { ParameterValues } from "./values/from-javascript.js";

export interface QueryResult {
  readonly columns: string[];
  readonly rows: ResultValue[][];
  readonly warnings: Diagnostic[];
  /** All that a MYKEY, pg or rpq program has printed. The table holds the last of it. */
  readonly text?: string;
}

/** Who else hears of a run. */
export interface Observers {
  /** Gets each statement's plan and what its steps did. */
  readonly profiles?: string[];
  /** Gets the rows of the last statement, or some of them, which the result then lacks. */
  readonly onRows?: (part: QueryResult) => Promise<void>;
}

/** Takes programs through the stages, one at a time, on one graph. */
export class Engine {
  private readonly frontEnd = new FrontEnd();
  private readonly caches = new Caches();

  constructor(
    readonly procedures: ProcedureRegistry,
    public graph: Graph = new Graph(),
    readonly disk: Disk = new Disk(),
  ) {}

  query(text: string, options: Shared, parameters: ParameterValues, observers?: Observers): Promise<QueryResult> {
    return this.execute(this.typecheck(text, options, parameters), options, parameters, observers);
  }

  async execute(
    { statements, diagnostics }: Checked,
    options: Shared,
    parameters: ParameterValues,
    { profiles, onRows }: Observers = {},
  ): Promise<QueryResult> {
    const { graph } = this;
    const { maxRows, integers = "number" } = options;
    const procedures = this.procedures.forQuery(options);
    const loadCsv = this.disk.csvLoaderBelow(options);
    const deadline = limitsOf(options);
    const all = orThrow(statements, diagnostics);
    const warnings = diagnostics.map((diagnostic) => ({ ...diagnostic }));
    let table: Table<ResultValue> = { columns: [], rows: [] };
    try {
      for (const statement of all) {
        const chosen = this.caches.plan(statement, all.length, graph);
        const profile: Profile | undefined = profiles && new Map();
        let exporter = new Exporter(graph, integers);
        const passOn = async (rows: ResultValue[][]): Promise<void> => {
          // It remembers the elements that it has copied.
          exporter = new Exporter(graph, integers);
          const columns = statement.columns?.map(({ name }) => name) ?? [];
          if (statement === all.at(-1)) await onRows?.({ columns, rows, warnings });
        };
        const settings = { parameters, procedures, loadCsv, deadline, maxRows, profile };
        table = await evaluate(chosen, graph, settings, (values) => exporter.column(values), onRows && passOn);
        profiles?.push(printPlan(chosen, profile));
      }
    } finally {
      this.procedures.endQuery();
    }
    return { columns: table.columns, rows: table.rows, warnings };
  }

  async profile(text: string, options: Shared, parameters: ParameterValues): Promise<string> {
    const profiles: string[] = [];
    await this.query(text, options, parameters, { profiles });
    return profiles.join("\n;\n");
  }

  async import(inputs: readonly GraphInput[], options: ImportOptions): Promise<Diagnostic[]> {
    const { declarations, onProgress, integers = "number" } = options;
    const program = declarations === undefined ? undefined : this.frontEnd.instructions(declarations);
    const files = await findFiles(inputs, this.disk, integers);
    // A script is data, so it cannot call the user's procedures.
    const run: RunStatement = async (graph, text, fileRoot) => {
      const engine = new Engine(new ProcedureRegistry(), graph, this.disk);
      return (await engine.query(text, { dialect: "cypher", fileRoot }, new Map())).warnings;
    };
    const { graph, warnings } = await importInto(this.graph, { files, run, onProgress }, program);
    this.graph = graph;
    return warnings;
  }

  async export(path: string): Promise<Diagnostic[]> {
    const { filesOf } = await import("./files/on-demand.js");
    const { files, warnings } = await filesOf(this.graph, path);
    await this.disk.write(files);
    return warnings;
  }

  check(text: string, options: Shared, parameters?: ParameterValues): Diagnostic[] {
    try {
      return [...this.typecheck(text, options, parameters).diagnostics];
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  explain(text: string, options: Shared<ExplainOptions>, parameters?: ParameterValues): string {
    const { dialect, stage = "plan" } = options;
    const typed = (): readonly TypedStatement[] => {
      const { statements, diagnostics } = this.typecheck(text, options, parameters);
      return orThrow(statements, diagnostics);
    };
    return match(stage)
      .with("tokens", () => {
        const { tokens, diagnostics } = tokenize(text, { dialect });
        return printTokens(orThrow(diagnostics.length > 0 ? undefined : tokens, diagnostics));
      })
      .with("tree", () => printTree(syntaxTree(text, dialect)))
      .with("instructions", () => printInstructions(this.frontEnd.instructions(text, dialect)))
      .with("types", () => printTyped(typed()))
      .with("plan", () =>
        typed()
          .map((statement) => printPlan(plan(statement, statisticsOf(this.graph))))
          .join("\n;\n"),
      )
      .with("typescript", () => {
        const inferred = this.inferTypes(text, options);
        return printTypeScript(
          orThrow(inferred.statements, inferred.diagnostics),
          inferred.parameters,
          this.graph.schema(),
        );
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
    return this.caches.checked(program, this.graph.schema(), conditions, () =>
      typecheck(program, { ...this.environment(options), parameters }),
    );
  }

  /** The most that is known of a program's types. In Cypher it describes the program, and is not what runs. */
  inferTypes(text: string, options: Shared): Checked {
    return inferTypes(this.frontEnd.instructions(text, options.dialect), this.environment(options));
  }

  private environment(options: Shared): Environment {
    return { schema: this.graph.schema(), procedures: this.procedures.forQuery(options), strict: options.strict };
  }
}
