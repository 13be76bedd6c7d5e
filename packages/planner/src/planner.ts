import type { Statistics } from "@minigql/graph";
import type { TypedStatement } from "@minigql/typechecker";
import {
  type Action,
  conjunctsOf,
  isMatching,
  someInstruction,
  type TermOf,
  type TypedBlock,
  type TypedInstruction,
  type Variable,
  writes,
} from "@minigql/typechecker/internal";
import { rowsAfter } from "./analysis/action-rows.js";
import { Assumptions } from "./analysis/assumptions.js";
import { Certainties } from "./analysis/certainties.js";
import { type Consumer, consumerAt, type Demand } from "./analysis/demand.js";
import { Estimates } from "./analysis/estimates.js";
import { Hazards, isVolatile } from "./analysis/hazards.js";
import { StatementMentions } from "./analysis/mentions.js";
import { confinement, isRowwise } from "./analysis/pipeline-traits.js";
import { type Movable, Pattern } from "./matching/pattern.js";
import { cheapestOrder, writtenOrder } from "./matching/search.js";
import type { Pipeline, Plan, Step } from "./plan.js";
import { withCollapses } from "./rewrites/collapse.js";
import { withoutSettledDistinctness } from "./rewrites/distinct-edges.js";
import { withoutImpliedExistence } from "./rewrites/existence-tests.js";
import { withLateBinds } from "./rewrites/late-binds.js";
import { withMergedFilters } from "./rewrites/merged-filters.js";
import { withLengthsOnly } from "./rewrites/path-lengths.js";
import { withEndsOnly } from "./rewrites/reachability.js";
import { withRowCounts } from "./rewrites/row-counts.js";
import { withoutUnusedOutputs } from "./rewrites/unused-outputs.js";

/** Ordering a pattern takes quadratic time, so a longer one is cut into pieces of about this many instructions. */
const LONGEST_PATTERN = 128;
/** A pattern of so few rows gains nothing from another order, and as written it meets every error of the naive meaning. */
const TINY_PATTERN_ROWS = 64;
const SUBQUERY_DEMANDS: Readonly<Record<TermOf<"subquery">["mode"], Demand>> = {
  exists: "set",
  count: "counts",
  collect: "rows",
  first: "rows",
};

export interface PlanOptions {
  /** With false, everything runs in the order of the text. */
  readonly rewrites?: boolean;
}

/** The instructions of a block, with a `Where` for each conjunct. */
function withConjunctsApart(block: TypedBlock): TypedBlock {
  return block.flatMap((instruction): readonly TypedInstruction[] =>
    instruction.kind === "Where"
      ? conjunctsOf(instruction.condition).map((condition) => ({ kind: "Where", condition, span: condition.span }))
      : [instruction],
  );
}

/** How often a volatile condition is tested shows in the result. */
function isMovable(instruction: TypedInstruction): instruction is Movable {
  if (instruction.kind === "Where") return !isVolatile(instruction.condition);
  return isMatching(instruction) || (instruction.kind === "Bind" && instruction.value.kind === "path");
}

function endOfRun(block: TypedBlock, start: number): number {
  let end = start;
  while (
    end < block.length &&
    isMovable(block[end]) &&
    (block[end].kind !== "MatchNode" || end - start < LONGEST_PATTERN)
  )
    end++;
  return end;
}

class Planner {
  private readonly hazards = new Hazards();
  private readonly estimates: Estimates;
  private readonly certainties: Certainties;
  private readonly mentions: StatementMentions;
  /** The planner's own variables count down from -1. */
  private lastSlot = 0;

  constructor(
    statement: TypedStatement,
    statistics: Statistics,
    private readonly rewrites: boolean,
  ) {
    this.estimates = new Estimates(statistics, statement.instructions);
    this.certainties = new Certainties(statistics);
    this.mentions = new StatementMentions(statement);
  }

  pipeline(written: TypedBlock, demand: Demand = "rows"): Pipeline {
    const block = withConjunctsApart(this.rewrites ? withLateBinds(this.withRowCounts(written)) : written);
    const steps: Step[] = [];
    let weight: Variable | undefined;
    for (let at = 0; at < block.length; ) {
      const rows = steps.at(-1)?.estimate ?? 1;
      const [instruction, end] = [block[at], endOfRun(block, at)];
      if (end > at) {
        const found = this.matching(block.slice(at, end) as Movable[], consumerAt(block, end, demand), rows);
        for (const step of found) steps.push(step);
        weight = found.flatMap((step) =>
          step.kind === "Count" || step.kind === "Collapse" ? (step.weight?.variable ?? []) : [],
        )[0];
      } else if (instruction.kind === "Where")
        steps.push({ ...instruction, kind: "Filter", tentative: false, estimate: rows });
      else {
        const action = this.action(instruction as Action<TypedBlock>);
        steps.push({ ...action, estimate: rowsAfter(action, rows), ...(action.kind === "Aggregate" && { weight }) });
        if (action.kind !== "Bind") weight = undefined;
      }
      at = Math.max(end, at + 1);
    }
    return {
      steps,
      weight,
      writes: writes(block),
      rowwise: isRowwise(steps),
      confinedTo: this.rewrites ? confinement(steps) : undefined,
    };
  }

  private withRowCounts(written: TypedBlock): TypedBlock {
    const deletes = this.hazards.afterDelete || someInstruction(written, ({ kind }) => kind === "Delete");
    return written.map((instruction) => {
      if (instruction.kind !== "Aggregate") return instruction;
      const counted = withRowCounts(instruction, deletes);
      this.mentions.replace(instruction, counted);
      return counted;
    });
  }

  private matching(written: readonly Movable[], consumer: Consumer, rows: number): Step[] {
    const { estimates, certainties, hazards } = this;
    const naiveRows = written.reduce(
      (product, part) => product * (part.kind === "MatchNode" ? estimates.count("node", part.labels) : 1),
      1,
    );
    const isTiny = naiveRows <= TINY_PATTERN_ROWS && written.some((part) => hazards.instructionCanFail(part));
    if (!this.rewrites || isTiny) return writtenOrder(new Pattern(written, hazards, () => true), estimates);

    const isReadOutside = this.mentions.outside(written);
    let run = withoutSettledDistinctness(
      hazards.afterDelete ? written : withoutImpliedExistence(written),
      certainties,
      hazards,
    );
    run = withoutUnusedOutputs(run, isReadOutside);
    if (consumer.demand === "set") run = withEndsOnly(run);

    const weight: Variable = { slot: --this.lastSlot, name: "#rows", type: { kind: "int" } };
    const steps = cheapestOrder(
      new Pattern(run, hazards, isReadOutside),
      { estimates, certainties, demand: consumer.demand, weight },
      rows,
    );
    const measured = withLengthsOnly(steps, (path) => this.mentions.isOnlyMeasured(path));
    return withMergedFilters(withCollapses(measured, consumer, weight, estimates.count("node", undefined)));
  }

  private action(action: Action<TypedBlock>): Action<Pipeline> {
    this.hazards.afterDelete ||= someInstruction([action], ({ kind }) => kind === "Delete");
    this.certainties.areOutdated ||= someInstruction(
      [action],
      ({ kind }) => kind === "Delete" || kind === "CreateEdge" || kind === "SetLabels",
    );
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
  const assumptions = new Assumptions(statistics);
  const planner = new Planner(statement, assumptions, rewrites);
  const pipeline = planner.pipeline(statement.instructions);
  const subqueries = new Map(
    statement.subqueries.map((term) => [term, planner.pipeline(term.body, SUBQUERY_DEMANDS[term.mode])]),
  );
  return { statement, pipeline, subqueries, suits: (now) => assumptions.holdFor(now) };
}
