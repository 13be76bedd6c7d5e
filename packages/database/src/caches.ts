import { type Graph, type Schema, statisticsOf } from "@minigql/graph";
import type { NormalProgram } from "@minigql/normalizer";
import { type Plan, plan } from "@minigql/planner";
import type { Checked, TypedStatement } from "@minigql/typechecker";

/** A script with more statements is not likely to be run again. */
const MOST_STATEMENTS = 16;

interface Check {
  readonly schema: Schema;
  readonly conditions: string;
  readonly checked: Checked;
}

/** The checks and plans of the programs that are still in use. They hold no result. */
export class Caches {
  private readonly checks = new WeakMap<NormalProgram, Check>();
  private plans = new WeakMap<TypedStatement, Plan>();
  private epoch = 0;

  /** `conditions` spells out all that the check depends on besides the schema. */
  checked(program: NormalProgram, schema: Schema, conditions: string, check: () => Checked): Checked {
    const last = this.checks.get(program);
    if (last?.schema === schema && last.conditions === conditions) return last.checked;
    const checked = check();
    this.checks.set(program, { schema, conditions, checked });
    return checked;
  }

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
