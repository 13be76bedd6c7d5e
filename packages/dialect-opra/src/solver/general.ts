import { type Goal, type Solution, type Solutions, type Targets, UNBOUNDED } from "../totals/goal.js";
import { walkOf } from "../totals/laps.js";
import type { Weighing } from "../totals/weighing.js";
import { Flow } from "./flow.js";
import { numeral, Script, sumOf } from "./script.js";
import type { Solver } from "./solver.js";

interface Model {
  readonly source: number;
  readonly target: number;
  readonly counts: readonly (readonly [arc: number, count: bigint])[];
}

/** Asks the solver about the walks to some targets that meet a goal. */
class Inquiry {
  private readonly flow: Flow;
  private readonly script: Script;

  constructor(
    private readonly goal: Goal,
    targets: Targets,
    private readonly weighing: Weighing,
    private readonly solver: Solver,
  ) {
    this.flow = new Flow(weighing, targets);
    this.script = this.flow.walks();
    this.script.assert(this.script.condition(goal.formula, "walk"));
  }

  async find(script: Script = this.script): Promise<Model | undefined> {
    const { flow } = this;
    const { counts, starts, stops } = flow.names;
    const values = await this.solver(script.toString(), [...starts, ...stops, ...counts]);
    return (
      values && {
        source: flow.sources[values.splice(0, starts.length).indexOf(1n)],
        target: flow.targets[values.splice(0, stops.length).indexOf(1n)],
        counts: flow.arcs.map((arc, at) => [arc, values[at]] as const).filter(([, count]) => count > 0n),
      }
    );
  }

  async improve(first: Model, isBounded: boolean): Promise<Solution> {
    const { objective, wantsWalk } = this.goal;
    const { columns, region } = this.weighing;
    let [model, value]: [Model, bigint?] = [first];
    if (objective) {
      if (!isBounded && (await this.isUnbounded())) return { value: UNBOUNDED };
      const costOf = ({ counts }: Model): bigint =>
        objective.valueFor((slot) => counts.reduce((sum, [arc, count]) => sum + count * columns[slot][arc], 0n));
      model = await this.minimize(this.script.term(objective, "walk"), costOf, model);
      value = costOf(model);
    }
    if (!wantsWalk) return { value };
    const lengthOf = ({ counts }: Model): bigint => counts.reduce((sum, [, count]) => sum + count, 0n);
    model = await this.minimize(sumOf(this.flow.names.counts), lengthOf, model);
    return { value, walk: walkOf(new Map(model.counts), model.source, region) };
  }

  /** The objective falls without end just if some walk has a ray that lowers it and keeps the formula true. */
  private async isUnbounded(): Promise<boolean> {
    const { formula, objective } = this.goal;
    const script = new Script(this.script);
    this.flow.addRay(script);
    script.assert(script.condition(formula, "ray")).assert(`(< ${objective && script.term(objective, "ray")} 0)`);
    return (await this.find(script)) !== undefined;
  }

  /** Lowers a term in growing strides and then by halves, and holds it at its least from then on. */
  private async minimize(term: string, measure: (model: Model) => bigint, first: Model): Promise<Model> {
    let best = first;
    let tooLow: bigint | undefined;
    for (let stride = 1n; tooLow === undefined || tooLow + 1n < measure(best); stride *= 8n) {
      const aim: bigint = tooLow === undefined ? measure(best) - stride : tooLow + (measure(best) - tooLow) / 2n;
      const better = await this.find(new Script(this.script).assert(`(<= ${term} ${numeral(aim)})`));
      if (better) best = better;
      else tooLow = aim;
    }
    this.script.assert(`(= ${term} ${numeral(measure(best))})`);
    return best;
  }
}

/** Each answer of the solver settles one row, and its first refusal all the others. */
export async function solveInGeneral(
  goal: Goal,
  rows: readonly Targets[],
  isBounded: (row: Targets) => boolean,
  weighing: Weighing,
  solver: Solver,
): Promise<Solutions> {
  const solutions: Solutions = new Map();
  for (const open = [...rows]; open.length > 0; ) {
    const model = await new Inquiry(goal, open.flat(), weighing, solver).find();
    if (!model) break;
    const [row] = open.splice(
      open.findIndex((targets) => targets.includes(model.target)),
      1,
    );
    solutions.set(row, await new Inquiry(goal, row, weighing, solver).improve(model, isBounded(row)));
  }
  return solutions;
}
