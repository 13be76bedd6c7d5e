import { type Action, type Connection, Printer, printVariable, type Term } from "@minigql/typechecker";
import { match } from "ts-pattern";
import type { Access, BoundEnds, Lookup, Pipeline, Plan, Step } from "./plan.js";

function origin({ start, end }: Pick<Connection, "start" | "end">, bound: BoundEnds): string {
  return bound.start && bound.end ? "between bound ends" : `from ${printVariable(bound.start ? start : end)}`;
}

class PlanPrinter extends Printer<Pipeline> {
  constructor(private readonly plan: Plan) {
    super();
  }

  body({ steps }: Pipeline): string[] {
    return steps.flatMap((step) => this.step(step));
  }

  protected subqueryBody(term: Term): Pipeline {
    return this.plan.subqueries.get(term) as Pipeline;
  }

  private lookup({ attribute = "id()", key, many }: Lookup): string {
    return `by ${attribute} ${many ? "in" : "="} ${this.term(key)}`;
  }

  private step(step: Step): string[] {
    const line = ({ kind }: Access, ...parts: (string | false | undefined)[]): string[] => this.lines(kind, parts);
    return match(step)
      .with({ kind: "Scan" }, (scan) => {
        return line(
          scan,
          `(${printVariable(scan.node)}${scan.label === undefined ? "" : `:${scan.label}`})`,
          scan.lookup && this.lookup(scan.lookup),
        );
      })
      .with({ kind: "Expand" }, (expand) =>
        line(expand, this.connection(expand, expand.edge), origin(expand, expand.bound)),
      )
      .with({ kind: "Ends" }, (ends) => line(ends, this.connection(ends, ends.edge)))
      .with({ kind: "Search" }, (search) => line(search, ...this.search(search), origin(search, search.bound)))
      .with({ kind: "Filter" }, (filter) => line(filter, filter.tentative && "early", this.term(filter.condition)))
      .otherwise((action: Action<Pipeline>) => this.action(action));
  }
}

/** One step to a line, in the order in which rows pass through them. */
export function printPlan(plan: Plan): string {
  return new PlanPrinter(plan).body(plan.pipeline).join("\n");
}
