import type { Graph } from "@minigql/graph";
import { valuesOf } from "@minigql/graph/internal";
import type { Plan } from "@minigql/planner";
import { Batch } from "./batches/batch.js";
import { compilePipeline } from "./operators/compile.js";
import { requireDetached } from "./operators/writes/delete.js";
import { Context, type EvaluateOptions } from "./runtime/context.js";
import { located } from "./runtime/errors.js";
import { loadMatcher } from "./runtime/regular-expressions.js";
import type { Runner } from "./runtime/runner.js";
import { addRows, type CellMaker, type RowSink, requireRowCount, reserved, type Table } from "./runtime/table.js";

/** A plan, compiled for one graph. */
class Executable {
  readonly context: Context;
  private readonly runner: Runner;
  readonly changesGraph: boolean;

  constructor(plan: Plan, graph: Graph) {
    const { pipeline, statement } = plan;
    this.context = new Context(graph, plan);
    this.runner = compilePipeline(pipeline, this.context);
    const { nodeTypes, relationTypes } = statement.declarations;
    const changesIndex = pipeline.steps.some(({ kind }) => kind === "CreateIndex" || kind === "DropIndex");
    this.changesGraph = pipeline.writes || changesIndex || nodeTypes.length + relationTypes.length > 0;
  }

  async run<Cell>(options: EvaluateOptions, cellsOf: CellMaker<Cell>, sink?: RowSink<Cell>): Promise<Table<Cell>> {
    const { context } = this;
    const { columns, declarations, usesRegularExpressions } = context.plan.statement;
    if (usesRegularExpressions) context.matches ??= await loadMatcher();
    context.start(options);
    context.clock.requireWanted();
    if (this.changesGraph) context.graph.declare(declarations);
    const rows: Cell[][] = [];
    for (const signal of this.runner.run(new Batch(1))) {
      if (!(signal instanceof Batch)) await (signal ? context.clock.waitFor(signal) : context.clock.pause());
      else if (columns) {
        requireRowCount(rows.length + (sink ? 0 : signal.size), options.maxRows);
        const cells = columns.map(({ variable }) => cellsOf(reserved(signal.column(variable))));
        addRows(rows, signal.size, cells);
        if (sink) await context.clock.waitFor(sink(rows.splice(0)));
      }
    }
    requireDetached(context);
    context.end();
    return { columns: columns?.map((column) => column.name) ?? [], rows };
  }
}

/** The executables that are not running. */
const idle = new WeakMap<Plan, Executable>();

/**
 * Runs one statement. If it fails, with a `QueryError`, the graph is as it was. A plan that is run again skips its
 * set-up.
 */
export function evaluate(plan: Plan, graph: Graph, options?: EvaluateOptions): Promise<Table>;
/**
 * A statement that only reads hands its rows to `sink` as they come. One that writes may still fail, and keeps them.
 * @internal
 */
export function evaluate<Cell>(
  plan: Plan,
  graph: Graph,
  options: EvaluateOptions,
  cellsOf: CellMaker<Cell>,
  sink?: RowSink<Cell>,
): Promise<Table<Cell>>;
export async function evaluate(
  plan: Plan,
  graph: Graph,
  options: EvaluateOptions = {},
  cellsOf: CellMaker<unknown> = valuesOf,
  sink?: RowSink<unknown>,
): Promise<Table<unknown>> {
  const known = idle.get(plan);
  idle.delete(plan);
  try {
    const executable = known?.context.graph === graph ? known : new Executable(plan, graph);
    const run = (): Promise<Table<unknown>> =>
      executable.run(options, cellsOf, executable.changesGraph ? undefined : sink);
    const table = await (executable.changesGraph ? graph.atomically(run, { widens: false }) : run());
    idle.set(plan, executable);
    return table;
  } catch (error) {
    throw located(error, plan.statement.span);
  }
}
