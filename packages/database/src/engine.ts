import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import { type EvaluateOptions, evaluate, type Table } from "@minigql/evaluator";
import { Exporter, Graph, type ResultValue, statisticsOf } from "@minigql/graph";
import { printInstructions } from "@minigql/normalizer";
import { printTokens, printTree, tokenize } from "@minigql/parser";
import { plan, printPlan } from "@minigql/planner";
import {
  type Checked,
  type Environment,
  inferTypes,
  printTyped,
  type TypedStatement,
  typecheck,
} from "@minigql/typechecker";
import { match } from "ts-pattern";
import { importDeclared } from "./declared-import.js";
import { isStrictlyTyped } from "./dialects.js";
import { csvLoaderBelow, importFiles } from "./files.js";
import { FrontEnd, orThrow, syntaxTree } from "./front-end.js";
import type { ExplainOptions, ImportOptions, QueryOptions } from "./options.js";
import { printTypeScript } from "./prepared/typescript.js";
import type { ProcedureRegistry } from "./procedures/registry.js";
import type { ParameterValues } from "./values/from-javascript.js";

export interface QueryResult {
  readonly columns: string[];
  readonly rows: ResultValue[][];
  readonly warnings: Diagnostic[];
}

/** Takes programs through the stages, one at a time, on one graph. */
export class Engine {
  graph: Graph = new Graph();
  private readonly frontEnd = new FrontEnd();

  constructor(readonly procedures: ProcedureRegistry) {}

  query(text: string, options: QueryOptions, parameters: ParameterValues): Promise<QueryResult> {
    return this.execute(this.typecheck(text, options, parameters), options, parameters);
  }

  async execute(
    { statements, diagnostics }: Checked,
    options: QueryOptions,
    parameters: ParameterValues,
  ): Promise<QueryResult> {
    const { graph } = this;
    const { timeout, fileRoot, integers = "number" } = options;
    const settings: EvaluateOptions = {
      parameters,
      procedures: this.procedures.forQuery(options),
      loadCsv: fileRoot === undefined ? undefined : csvLoaderBelow(fileRoot),
      deadline: timeout === undefined ? undefined : { at: Date.now() + timeout, timeout },
    };
    let table: Table = { columns: [], rows: [] };
    try {
      for (const statement of orThrow(statements, diagnostics))
        table = await evaluate(plan(statement, statisticsOf(graph)), graph, settings);
    } finally {
      this.procedures.endQuery();
    }
    const exporter = new Exporter(graph, integers);
    const rows = table.rows.map((row) => row.map((value) => exporter.value(value)));
    return { columns: table.columns, rows, warnings: [...diagnostics] };
  }

  async import(paths: readonly string[], { declarations }: ImportOptions): Promise<Diagnostic[]> {
    if (declarations === undefined) return importFiles(this.graph, paths);
    const { graph, warnings } = await importDeclared(this.graph, paths, this.frontEnd.instructions(declarations));
    this.graph = graph;
    return warnings;
  }

  check(text: string, options: QueryOptions, parameters?: ParameterValues): Diagnostic[] {
    try {
      return [...this.typecheck(text, options, parameters).diagnostics];
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  explain(text: string, options: ExplainOptions, parameters?: ParameterValues): string {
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
  typecheck(text: string, options: QueryOptions, parameters?: ParameterValues): Checked {
    if (!parameters && isStrictlyTyped(options.dialect)) return this.inferTypes(text, options);
    return typecheck(this.frontEnd.instructions(text, options.dialect), { ...this.environment(options), parameters });
  }

  /** The most that is known of a program's types. In Cypher it describes the program, and is not what runs. */
  inferTypes(text: string, options: QueryOptions): Checked {
    return inferTypes(this.frontEnd.instructions(text, options.dialect), this.environment(options));
  }

  private environment(options: QueryOptions): Environment {
    return { schema: this.graph.schema(), procedures: this.procedures.forQuery(options), strict: options.strict };
  }
}
