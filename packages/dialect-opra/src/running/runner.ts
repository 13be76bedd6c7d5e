import { rethrowAt } from "@minigql/dialect/internal";
import { Clock, type Limits } from "@minigql/evaluator/internal";
import type { Query } from "../checking/terms.js";
import { plan } from "../planning/plan.js";
import type { Solver } from "../solver/solver.js";
import type { GraphView } from "../values/graph-view.js";
import { type Context, GroupSearch } from "./group-search.js";
import { Relation } from "./relation.js";

/** Thrown at the first call of a LET's query. A search cannot wait for the answer, so it begins again once that is known. */
class Unanswered {
  constructor(readonly query: Query) {}
}

/** Answers the queries of one statement. */
export class Runner implements Context {
  readonly clock = new Clock();
  private readonly answers = new Map<Query, Relation>();

  constructor(
    readonly view: GraphView,
    private readonly limits?: Limits,
  ) {
    this.clock.start(limits);
  }

  readonly solver: Solver = async (script, names) => {
    const { createSolver } = await import("#solver");
    return createSolver(this.clock, this.limits)(script, names);
  };

  holds(query: Query, nodes: readonly number[]): boolean {
    const answer = this.answers.get(query);
    if (!answer) throw new Unanswered(query);
    return answer.has(nodes);
  }

  /** Does work that may call the queries of LETs. A fault without a place gets that of the query. */
  async complete<Result>({ span }: Query, work: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await work();
      } catch (error) {
        if (error instanceof Unanswered) this.answers.set(error.query, await this.answer(error.query));
        else rethrowAt(error, "runtime", span);
      }
    }
  }

  /** Its variables are the returned ones, in their order. */
  async answer(query: Query): Promise<Relation> {
    const groups = plan(query);
    let known = new Relation([]).offer({ nodes: [] });
    for (const [at, group] of groups.entries()) {
      const wanted = [...new Set([...query.returned, ...groups.slice(at + 1).flatMap(({ kept }) => kept)])];
      known = await this.complete(query, async () =>
        known.join(await new GroupSearch(query, group, known, this).run(), wanted, this.clock),
      );
      if (known.isEmpty) return known;
    }
    for (const variable of query.returned.filter((name) => !known.variables.includes(name)))
      known = await this.complete(query, () => known.join(this.allNodes(variable), query.returned, this.clock));
    return known;
  }

  private allNodes(variable: string): Relation {
    return this.view.graph.nodes.ids().reduce((all, node) => all.offer({ nodes: [node] }), new Relation([variable]));
  }
}
