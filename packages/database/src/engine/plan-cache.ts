import { type Graph, statisticsOf } from "@minigql/graph";
import { type Plan, plan } from "@minigql/planner";
import type { TypedStatement } from "@minigql/typechecker";

/** A script with more statements is not likely to be run again. */
const MOST_STATEMENTS = 16;

/** The plans of the programs that are still in use. They hold no result. */
export class PlanCache {
  private plans = new WeakMap<TypedStatement, Plan>();
  private epoch = 0;

  plan(statement: TypedStatement, statementCount: number, graph: Graph): Plan {
    // A plan that has run holds on to columns, which a rollback may have dropped.
    if (graph.epoch !== this.epoch) [this.plans, this.epoch] = [new WeakMap(), graph.epoch];
    const statistics = statisticsOf(graph);
    const last = this.plans.get(statement);
    if (last?.suits(statistics)) return last;
    const fresh = plan(statement, statistics);
    if (statementCount <= MOST_STATEMENTS) this.plans.set(statement, fresh);
    return fresh;
  }
}
