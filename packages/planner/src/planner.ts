import type { Statistics } from "@minigql/graph";
import {
  type Action,
  conjunctsOf,
  isMatching,
  someInstruction,
  type TypedBlock,
  type TypedStatement,
  writes,
} from "@minigql/typechecker";
import { Estimates } from "./estimates.js";
import { Hazards, isVolatile } from "./hazards.js";
import { type Movable, Pattern } from "./matching/pattern.js";
import { cheapestOrder, writtenOrder } from "./matching/search.js";
import { confinement, isRowwise } from "./pipeline-traits.js";
import type { Pipeline, Plan, Step } from "./plan.js";

/** Ordering a pattern takes quadratic time, so a longer one is cut into pieces of about this many instructions. */
const LONGEST_PATTERN = 128;
/** A pattern of so few rows gains nothing from another order, and as written it meets every error of the naive meaning. */
const TINY_PATTERN_ROWS = 64;

export interface PlanOptions {
  /** With false, everything runs in the order of the text. */
  readonly rewrites?: boolean;
}

class Planner {
  readonly hazards = new Hazards();

  constructor(
    private readonly estimates: Estimates,
    private readonly rewrites: boolean,
  ) {}

  pipeline(block: TypedBlock): Pipeline {
    const steps: Step[] = [];
    let run: Movable[] = [];
    const endRun = (): void => {
      if (run.length > 0) for (const step of this.order(new Pattern(run, this.hazards))) steps.push(step);
      run = [];
    };
    for (const instruction of block) {
      if (instruction.kind === "Where") {
        for (const condition of conjunctsOf(instruction.condition)) {
          // How often a volatile condition is tested shows in the result.
          if (isVolatile(condition)) {
            endRun();
            steps.push({ kind: "Filter", condition, tentative: false, span: condition.span });
          } else run.push({ kind: "Where", condition, span: condition.span });
        }
      } else if (isMatching(instruction) || (instruction.kind === "Bind" && instruction.value.kind === "path")) {
        if (instruction.kind === "MatchNode" && run.length >= LONGEST_PATTERN) endRun();
        run.push(instruction);
      } else {
        endRun();
        steps.push(this.action(instruction));
      }
    }
    endRun();
    return {
      steps,
      writes: writes(block),
      rowwise: isRowwise(steps),
      confinedTo: this.rewrites ? confinement(steps) : undefined,
    };
  }

  private order(pattern: Pattern): Step[] {
    const counts = [...pattern.nodes.values()].map(({ instruction }) =>
      this.estimates.count("node", instruction.labels),
    );
    const isTiny = counts.reduce((product, count) => product * count, 1) <= TINY_PATTERN_ROWS;
    const staysAsWritten = !this.rewrites || (isTiny && pattern.parts.some((part) => part.canFail));
    return (staysAsWritten ? writtenOrder : cheapestOrder)(pattern, this.estimates);
  }

  private action(action: Action<TypedBlock>): Step {
    this.hazards.afterDelete ||= someInstruction([action], (instruction) => instruction.kind === "Delete");
    if (action.kind === "Union") {
      return {
        ...action,
        branches: action.branches.map(({ body, columns }) => ({ body: this.pipeline(body), columns })),
      };
    }
    if (action.kind === "Merge") {
      return {
        ...action,
        match: this.pipeline(action.match),
        onMatch: this.pipeline(action.onMatch),
        create: this.pipeline(action.create),
      };
    }
    return "body" in action ? { ...action, body: this.pipeline(action.body) } : action;
  }
}

/** Chooses how a statement runs on a graph with these statistics. The result is that of the naive meaning. */
export function plan(statement: TypedStatement, statistics: Statistics, { rewrites = true }: PlanOptions = {}): Plan {
  const planner = new Planner(new Estimates(statistics, statement.instructions), rewrites);
  const pipeline = planner.pipeline(statement.instructions);
  const subqueries = new Map(statement.subqueries.map((term) => [term, planner.pipeline(term.body)]));
  return { statement, pipeline, subqueries };
}
