import {
  type Action,
  type Connection,
  labelCondition,
  Printer,
  printVariable,
  type Term,
} from "@minigql/typechecker/internal";
import { match } from "ts-pattern";
import type { Access, BoundEnds, Leg, Lookup, Pipeline, Plan, Profile, Step } from "./plan.js";

/** Parts a line's figures from its text until the columns are laid out. */
const FIGURES = "\0";

function origin({ start, end }: Pick<Connection, "start" | "end">, bound: BoundEnds): string {
  return bound.start && bound.end ? "between bound ends" : `from ${printVariable(bound.start ? start : end)}`;
}

function figure(amount: number | undefined, digits = 0): string {
  return amount === undefined
    ? ""
    : amount.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

class PlanPrinter extends Printer<Pipeline> {
  constructor(
    private readonly plan: Plan,
    private readonly profile?: Profile,
  ) {
    super();
  }

  body({ steps }: Pipeline): string[] {
    return steps.flatMap((step) => {
      const [first, ...inner] = this.step(step);
      const { rows, milliseconds } = this.profile?.get(step) ?? { rows: 0, milliseconds: 0 };
      return [
        this.profile ? [first, figure(step.estimate), figure(rows), figure(milliseconds, 2)].join(FIGURES) : first,
        ...inner,
      ];
    });
  }

  protected subqueryBody(term: Term): Pipeline {
    return this.plan.subqueries.get(term) as Pipeline;
  }

  private lookup({ attribute = "id()", key, many }: Lookup): string {
    return `by ${attribute} ${many ? "in" : "="} ${this.term(key)}`;
  }

  private legs(legs: readonly Leg[]): string {
    return legs.map((leg) => `${this.connection(leg, leg.edge)} ${origin(leg, leg.bound)}`).join(" and ");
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
      .with({ kind: "Expand" }, (expand) => line(expand, this.legs([expand])))
      .with({ kind: "Intersect" }, (intersect) => line(intersect, this.legs(intersect.legs)))
      .with({ kind: "Count" }, (count) => {
        const [{ start, end, bound }] = count.legs;
        const test =
          count.farLabels &&
          `where ${this.term(labelCondition(bound.start ? end : start, count.farLabels, count.span))}`;
        const except =
          count.except && `except ${[...count.except.nodes, ...count.except.edges].map(printVariable).join(", ")}`;
        return line(count, !count.weight && "any", this.legs(count.legs), test, except);
      })
      .with({ kind: "Collapse" }, (collapse) =>
        line(collapse, collapse.via && this.legs([collapse.via]), `by ${printVariable(collapse.node)}`),
      )
      .with({ kind: "Ends" }, (ends) => line(ends, this.connection(ends, ends.edge)))
      .with({ kind: "Search" }, (search) =>
        line(search, ...this.search(search), origin(search, search.bound), search.lengthsOnly && "lengths only"),
      )
      .with({ kind: "Filter" }, (filter) => line(filter, filter.tentative && "early", this.term(filter.condition)))
      .otherwise((action: Action<Pipeline>) => this.action(action));
  }
}

function inColumns(lines: readonly string[]): string[] {
  const rows = [["step", "estimated", "rows", "ms"], ...lines.map((line) => line.split(FIGURES))].map((cells) =>
    cells.length < 4 ? ["", "", "", cells.join("")] : [...cells.slice(-3), cells.slice(0, -3).join("")],
  );
  const widths = [0, 1, 2].map((column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join("  "));
}

/** One step to a line, in the order in which rows pass through them. */
export function printPlan(plan: Plan): string;
/** @internal A profile adds what each step did. */
export function printPlan(plan: Plan, profile?: Profile): string;
export function printPlan(plan: Plan, profile?: Profile): string {
  const lines = new PlanPrinter(plan, profile).body(plan.pipeline);
  return (profile ? inColumns(lines) : lines).join("\n");
}
