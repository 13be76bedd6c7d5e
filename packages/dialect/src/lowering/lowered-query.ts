import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import { type CellMaker, type EvaluateOptions, evaluate, type Table } from "@minigql/evaluator/internal";
import { type Graph, type Schema, statisticsOf } from "@minigql/graph";
import { type NormalProgram, normalize, printInstructions } from "@minigql/normalizer";
import type { DialectRules, Query } from "@minigql/parser/internal";
import { type Plan, plan, printPlan } from "@minigql/planner";
import { printTyped, type TypedStatement, typecheck } from "@minigql/typechecker";
import { match } from "ts-pattern";
import type { LaterStage } from "../language.js";

/** What the names in a query stand for, besides those of the graph. */
export type Bindings = Pick<EvaluateOptions, "parameters" | "procedures">;

interface Typed {
  readonly statement: TypedStatement;
  readonly warnings: readonly Diagnostic[];
}

interface Planned {
  readonly graph: Graph;
  readonly schema: Schema;
  readonly plan: Plan;
}

/**
 * One statement of a smaller language, as instructions. It follows Cypher's gradual rules, except where `rules` says
 * otherwise, as `{ repeatedEdges: "allowed" }` does. Every method fails with a `QueryError`.
 */
export class LoweredQuery {
  private readonly program: NormalProgram;
  private last?: Planned;

  constructor(query: Query, rules?: Partial<Omit<DialectRules, "spelling" | "typing">>) {
    const statement = { kind: "query", declarations: [], query, span: query.span } as const;
    const { program, diagnostics } = normalize({ dialect: "cypher", statements: [statement] }, rules);
    if (!program) throw new QueryError(diagnostics);
    this.program = program;
  }

  /** Gives the warnings, such as about a label that the graph does not have. */
  check(graph: Graph, bindings: Bindings = {}): readonly Diagnostic[] {
    return this.typed(graph, bindings).warnings;
  }

  explain(stage: LaterStage, graph: Graph, bindings: Bindings = {}): string {
    return match(stage)
      .with("instructions", () => printInstructions(this.program))
      .with("types", () => printTyped([this.typed(graph, bindings).statement]))
      .with("plan", () => printPlan(this.planFor(graph, bindings)))
      .exhaustive();
  }

  /**
   * If it fails, the graph is as it was. A query that writes is a transaction, so it cannot run inside another.
   * The plan is kept for the next run, which may have other values for the same parameters.
   */
  run(graph: Graph, options?: EvaluateOptions): Promise<Table>;
  run<Cell>(graph: Graph, options: EvaluateOptions, cellsOf: CellMaker<Cell>): Promise<Table<Cell>>;
  async run(graph: Graph, options: EvaluateOptions = {}, cellsOf?: CellMaker<unknown>): Promise<Table<unknown>> {
    const chosen = this.planFor(graph, options);
    return cellsOf ? evaluate(chosen, graph, options, cellsOf) : evaluate(chosen, graph, options);
  }

  private typed(graph: Graph, { parameters, procedures }: Bindings): Typed {
    const { statements, diagnostics } = typecheck(this.program, { schema: graph.schema(), parameters, procedures });
    if (!statements) throw new QueryError(diagnostics);
    return { statement: statements[0], warnings: diagnostics };
  }

  private planFor(graph: Graph, bindings: Bindings): Plan {
    const [schema, statistics] = [graph.schema(), statisticsOf(graph)];
    const { last } = this;
    if (last?.graph === graph && last.schema === schema && last.plan.suits(statistics)) return last.plan;
    this.last = { graph, schema, plan: plan(this.typed(graph, bindings).statement, statistics) };
    return this.last.plan;
  }
}
