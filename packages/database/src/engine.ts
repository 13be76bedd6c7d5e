import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import { type EvaluateOptions, evaluate, type Procedure, type Table } from "@minigql/evaluator";
import { Exporter, Graph, type ResultValue, statisticsOf } from "@minigql/graph";
import { printInstructions } from "@minigql/normalizer";
import { printTokens, printTree, tokenize } from "@minigql/parser";
import { plan, printPlan } from "@minigql/planner";
import { type Checked, type Environment, printTyped, type TypedStatement, typecheck } from "@minigql/typechecker";
import { match } from "ts-pattern";
import { csvLoaderBelow } from "./files.js";
import { FrontEnd, orThrow, syntaxTree } from "./front-end.js";
import type { ExplainOptions, QueryOptions } from "./options.js";
import { BUILT_IN_PROCEDURES } from "./procedures/built-in.js";
import type { UserProcedure } from "./procedures/user-procedure.js";
import { parametersOf } from "./values/from-javascript.js";

export interface QueryResult {
  readonly columns: string[];
  readonly rows: ResultValue[][];
  readonly warnings: Diagnostic[];
}

/** Takes programs through the stages, one at a time, on one graph. */
export class Engine {
  readonly graph: Graph = new Graph();
  readonly procedures: Map<string, UserProcedure> = new Map();
  /** Whether the code that is running was called by a query. */
  isInProcedure = false;
  private readonly frontEnd = new FrontEnd();

  async query(text: string, options: QueryOptions): Promise<QueryResult> {
    const { graph } = this;
    const { timeout, fileRoot, integers = "number" } = options;
    const settings: EvaluateOptions = {
      parameters: parametersOf(options),
      procedures: this.proceduresFor(options),
      loadCsv: fileRoot === undefined ? undefined : csvLoaderBelow(fileRoot),
      deadline: timeout === undefined ? undefined : { at: Date.now() + timeout, timeout },
    };
    const { statements, diagnostics } = this.typecheck(text, options, settings);
    let table: Table = { columns: [], rows: [] };
    for (const statement of orThrow(statements, diagnostics))
      table = await evaluate(plan(statement, statisticsOf(graph)), graph, settings);
    const exporter = new Exporter(graph, integers);
    const rows = table.rows.map((row) => row.map((value) => exporter.value(value)));
    return { columns: table.columns, rows, warnings: [...diagnostics] };
  }

  check(text: string, options: QueryOptions): Diagnostic[] {
    const environment = this.environmentWithoutRun(options);
    try {
      return [...this.typecheck(text, options, environment).diagnostics];
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  explain(text: string, options: ExplainOptions): string {
    const { dialect, stage = "plan" } = options;
    const typed = (): readonly TypedStatement[] => {
      const { statements, diagnostics } = this.typecheck(text, options, this.environmentWithoutRun(options));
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
      .exhaustive();
  }

  /** A program can be checked before its parameters are known. */
  private environmentWithoutRun(options: QueryOptions): Environment {
    const parameters = parametersOf(options);
    return { parameters: parameters.size > 0 ? parameters : undefined, procedures: this.proceduresFor(options) };
  }

  private typecheck(text: string, { dialect, strict }: QueryOptions, { parameters, procedures }: Environment): Checked {
    return typecheck(this.frontEnd.instructions(text, dialect), {
      schema: this.graph.schema(),
      parameters,
      procedures,
      strict,
    });
  }

  private proceduresFor({ integers = "number" }: QueryOptions): Map<string, Procedure> {
    const guard = (call: () => unknown): unknown => {
      this.isInProcedure = true;
      try {
        return call();
      } finally {
        this.isInProcedure = false;
      }
    };
    const own = Array.from(this.procedures, ([name, procedure]): [string, Procedure] => [
      name,
      procedure.forQuery(integers, guard),
    ]);
    return new Map([...BUILT_IN_PROCEDURES, ...own]);
  }
}
