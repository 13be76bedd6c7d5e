import { type Graph, type Value, valueAt } from "@minigql/graph";
import type { Plan } from "@minigql/planner";
import { Batch } from "./batches/batch.js";
import { compilePipeline } from "./operators/compile.js";
import { requireDetached } from "./operators/writes/delete.js";
import { Clock } from "./runtime/clock.js";
import type { Context, EvaluateOptions } from "./runtime/context.js";
import { located } from "./runtime/errors.js";
import { loadMatcher } from "./runtime/regular-expressions.js";
import { requireShallow } from "./values/lists.js";

export interface Table {
  readonly columns: string[];
  readonly rows: Value[][];
}

async function run(context: Context): Promise<Table> {
  const { graph, clock, plan } = context;
  const { columns, declarations } = plan.statement;
  const rows: Value[][] = [];
  const take = (batch: Batch): void => {
    const vectors = columns?.map(({ variable }) => batch.column(variable));
    for (const vector of vectors ?? [])
      if (vector.kind === "boxed") for (const value of vector.data) requireShallow(value);
    for (let row = 0; vectors && row < batch.size; row++) rows.push(vectors.map((vector) => valueAt(vector, row)));
  };
  graph.declare(declarations);
  for (const signal of compilePipeline(plan.pipeline, context).drain(new Batch(1), take)) {
    await (signal instanceof Promise ? clock.waitFor(signal) : clock.pause());
  }
  requireDetached(context);
  return { columns: columns?.map((column) => column.name) ?? [], rows };
}

/** Runs one statement. If it fails, with a `QueryError`, the graph is as it was. */
export async function evaluate(plan: Plan, graph: Graph, options: EvaluateOptions = {}): Promise<Table> {
  const matches = plan.statement.usesRegularExpressions ? await loadMatcher() : (): boolean => false;
  const clock = new Clock(options.deadline);
  const context: Context = { graph, plan, options, clock, startedAt: clock.startedAt, matches, undetached: new Map() };
  try {
    return await graph.atomically(() => run(context), { widens: false });
  } catch (error) {
    throw located(error, plan.statement.span);
  }
}
