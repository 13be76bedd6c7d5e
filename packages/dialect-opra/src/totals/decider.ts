import { type Clock, LeastWeights, TotalsSearch } from "@minigql/evaluator/internal";
import type { Solver } from "../solver/solver.js";
import { type Bound, holds, isBound, partsOf } from "./formula.js";
import { type Goal, type Solution, type Solutions, type Targets, UNBOUNDED } from "./goal.js";
import { walkAlong } from "./laps.js";
import type { Linear } from "./linear.js";
import { Residues } from "./residues.js";
import { Tracking } from "./tracking.js";
import type { Weighing } from "./weighing.js";

/** The search over totals takes so many steps before the solver has its turn. */
const STEPS = { always: 20_000, perArc: 400 } as const;

/** Finds the best walks of one region, by the cheapest method that settles each row. */
export class Decider {
  private readonly least = new Map<string, LeastWeights>();

  constructor(
    private readonly weighing: Weighing,
    private readonly clock: Clock,
    private readonly solver: Solver,
  ) {}

  /** A row without a solution is left out. */
  async solve(goal: Goal, rows: readonly Targets[]): Promise<Solutions> {
    const { formula, objective } = goal;
    const solutions: Solutions = new Map();
    const conjuncts = partsOf(formula, "all");
    const bounds = conjuncts.filter(isBound).filter(({ mix }) => mix.isAdditive);
    const isPossible = await this.sieveOf(bounds);
    const isSettled = !objective && !goal.wantsWalk && conjuncts.length === bounds.length && bounds.length <= 1;
    const cheapest = objective?.isAdditive ? await this.leastOf(objective) : undefined;

    const open: Targets[] = [];
    for (const row of rows) {
      const targets = row.filter(isPossible);
      if (targets.length === 0) continue;
      const solution = isSettled ? {} : this.byBestWalk(goal, targets, cheapest);
      if (solution) solutions.set(row, solution);
      else open.push(row);
      if (this.clock.check()) await this.clock.pause();
    }
    if (open.length === 0 || (await this.byTotals(goal, open, solutions))) return solutions;

    const { solveInGeneral } = await import("../solver/general.js");
    const isBounded = (row: Targets): boolean => row.every((target) => cheapest?.at(target) !== undefined);
    const left = open.filter((row) => !solutions.has(row));
    return new Map([...solutions, ...(await solveInGeneral(goal, left, isBounded, this.weighing, this.solver))]);
  }

  /** Refuses the positions at which one bound fails by itself, or two that hem in one total do. */
  private async sieveOf(bounds: readonly Bound[]): Promise<(target: number) => boolean> {
    const { weighing } = this;
    const tests: ((target: number) => boolean)[] = [];
    const earlier = new Map<string, bigint>();
    for (const { mix, most } of bounds) {
      const least = await this.leastOf(mix);
      tests.push((target) => (least.at(target) ?? most) <= most);
      const opposite = earlier.set(mix.key, most).get(mix.times(-1n).key);
      if (opposite === undefined) continue;
      const residues = await this.clock.finish(Residues.of(weighing.region, weighing.weightsOf(mix)));
      tests.push((target) => residues.allows(target, -opposite, most));
    }
    return (target) => tests.every((test) => test(target));
  }

  private async leastOf(mix: Linear): Promise<LeastWeights> {
    const { weighing } = this;
    const least =
      this.least.get(mix.key) ?? (await this.clock.finish(LeastWeights.of(weighing.region, weighing.weightsOf(mix))));
    this.least.set(mix.key, least);
    return least;
  }

  /** The walk that is best of all is the answer if it happens to meet the formula. */
  private byBestWalk(
    { formula, objective, wantsWalk }: Goal,
    targets: Targets,
    cheapest?: LeastWeights,
  ): Solution | undefined {
    const { weighing } = this;
    if (objective && !cheapest) return undefined;
    let best: { value?: bigint; arcs: number[] } | undefined;
    for (const target of cheapest ? targets : targets.slice(0, 1)) {
      const value = cheapest ? cheapest.at(target) : 0n;
      if (value === undefined) return formula === true ? { value: UNBOUNDED } : undefined;
      if (value > (best?.value ?? value)) continue;
      const arcs = wantsWalk || formula !== true ? (cheapest ?? weighing.region).walkTo(target) : [];
      if (best?.value !== value || arcs.length < best.arcs.length) best = { value, arcs };
    }
    const { value, arcs = [] } = best ?? {};
    if (!holds(formula, (mix) => weighing.totalOf(mix, arcs))) return undefined;
    return { value, walk: wantsWalk ? walkAlong(arcs, weighing.region) : undefined };
  }

  /** Adds the solutions that it is sure of, and gives whether there are no others. */
  private async byTotals(goal: Goal, rows: readonly Targets[], solutions: Solutions): Promise<boolean> {
    const { formula, objective, wantsWalk } = goal;
    const { region } = this.weighing;
    const tracking = new Tracking(goal, this.weighing);
    const rowAt = new Map(rows.flatMap((row) => row.map((target) => [target, row])));
    const best = new Map<Targets, { value: bigint; walk: number }>();
    const isEnough = (walk: number, position: number, values: readonly bigint[]): boolean => {
      const row = rowAt.get(position);
      if (!row || !holds(formula, (mix) => tracking.totalOf(mix, values))) return false;
      const [value, known] = [objective ? tracking.costOf(objective, values) : 0n, best.get(row)];
      if (!known || value < known.value) best.set(row, { value, walk });
      return !objective && best.size === rows.length;
    };
    const search = new TotalsSearch(region, tracking.totals);
    const isComplete = await this.clock.finish(search.run(STEPS.always + STEPS.perArc * region.ends.length, isEnough));
    for (const [row, { value, walk }] of isComplete || !objective ? best : [])
      solutions.set(row, { value, walk: wantsWalk ? walkAlong(search.arcsOf(walk), region) : undefined });
    return isComplete;
  }
}
