import { type Clock, type Moves, Region, withinRadius } from "@minigql/evaluator/internal";
import type { PathVariable, Query } from "../checking/terms.js";
import type { Group } from "../planning/plan.js";
import { combinations } from "../product/choices.js";
import { Product } from "../product/product.js";
import type { Surroundings } from "../product/readings.js";
import { Stepper } from "../product/stepper.js";
import type { Solver } from "../solver/solver.js";
import { Cases } from "../totals/cases.js";
import { Decider } from "../totals/decider.js";
import { type Formula, partsOf } from "../totals/formula.js";
import { type Solution, type Targets, UNBOUNDED, type Walk } from "../totals/goal.js";
import { lengthOf } from "../totals/laps.js";
import type { Linear } from "../totals/linear.js";
import { Weighing } from "../totals/weighing.js";
import { Ratio } from "../values/ratio.js";
import { asFloat } from "../values/scalars.js";
import { Relation, type Row, type Witness } from "./relation.js";
import { traceOf } from "./trace.js";

export interface Context extends Surroundings {
  readonly clock: Clock;
  readonly solver: Solver;
}

/** The node of each variable that has one so far. */
type Binding = ReadonlyMap<string, number>;

/** Final states that agree in every MAX and MIN, as the rows that they would give. */
interface Finals {
  readonly state: number;
  readonly rows: Map<string, { readonly nodes: readonly number[]; readonly targets: number[] }>;
}

function costOf(objective: Linear | null, { value = 0n }: Solution): Row["cost"] {
  if (objective === null) return undefined;
  if (value === UNBOUNDED) return value;
  const cost = objective.split().unit.times(new Ratio(value)).plus(objective.constant);
  return objective.isFloat ? cost : cost.numerator;
}

/** Finds the assignments of a group's kept variables that have a solution. */
export class GroupSearch {
  private readonly found: Relation;
  private readonly paths: readonly PathVariable[];
  private readonly stepper: Stepper;
  private readonly keepsEnds: readonly boolean[];
  /** The nodes to which earlier groups have narrowed a variable. */
  private readonly domains: ReadonlyMap<string, ReadonlySet<number> | undefined>;
  private readonly wantsWalk: boolean;
  private product: Product;

  constructor(
    private readonly query: Query,
    private readonly group: Group,
    earlier: Relation,
    private readonly context: Context,
  ) {
    this.found = new Relation(group.kept);
    this.paths = group.paths.map((path) => query.paths[path]);
    this.stepper = new Stepper(query, group, context, context.clock);
    const mentions = this.paths.flatMap(({ from, to }) => [from, to]);
    this.keepsEnds = this.paths.map(
      ({ to }) => group.kept.includes(to) || mentions.indexOf(to) !== mentions.lastIndexOf(to),
    );
    this.domains = new Map(group.kept.map((variable) => [variable, earlier.nodesOf(variable)]));
    this.wantsWalk = query.shownPaths.length > 0;
    this.product = new Product(group, this.stepper, this.keepsEnds);
  }

  /** Starts that differ only in variables of no further interest share one search. */
  async run(): Promise<Relation> {
    const { paths, group } = this;
    const variables = [...new Set(paths.map(({ from }) => from))];
    const fixed = variables.filter((name) => group.kept.includes(name) || paths.some(({ to }) => to === name));
    const free = variables.filter((name) => !fixed.includes(name));
    const [fixedNodes, freeNodes] = [fixed, free].map((names) => names.map((name) => this.startsOf(name)));
    const places = paths.map(({ from }) => [...fixed, ...free].indexOf(from));
    for (const nodes of combinations(fixedNodes)) {
      if (this.product.isCrowded) this.product = new Product(group, this.stepper, this.keepsEnds);
      const sources: number[] = [];
      for (const others of combinations(freeNodes))
        sources.push(this.product.startAt(places.map((at) => nodes[at] ?? others[at - nodes.length])));
      await this.search(sources, new Map(fixed.map((name, at) => [name, nodes[at]])));
    }
    return this.found;
  }

  private startsOf(variable: string): number[] {
    const members = this.paths.flatMap(({ from }, member) => (from === variable ? [member] : []));
    const nodes = [...(this.domains.get(variable) ?? this.context.view.graph.nodes.ids())];
    return nodes.filter((node) => members.every((member) => this.stepper.canStart(member, node)));
  }

  /** The kept nodes of a final state, if its ends agree with the variables. */
  private rowAt(state: number, starts: Binding): number[] | undefined {
    if (!this.product.isFinal(state)) return undefined;
    const binding = new Map(starts);
    for (const [member, { to }] of this.paths.entries()) {
      const node = this.product.nodeOf(state, member);
      if ((binding.get(to) ?? node) !== node || this.domains.get(to)?.has(node) === false) return undefined;
      binding.set(to, node);
    }
    return this.group.kept.map((variable) => binding.get(variable) as number);
  }

  private async affordable(sources: readonly number[]): Promise<Moves> {
    let moves: Moves = this.product;
    for (const { sum, most } of this.group.budgets) {
      const weights = this.product.weights[this.group.slots.get(sum) as number];
      moves = await this.context.clock.finish(withinRadius(moves, sources, (arc) => asFloat(weights[arc]), most));
    }
    return moves;
  }

  private async search(sources: readonly number[], starts: Binding): Promise<void> {
    const { group, product, context } = this;
    const needsOneWalk = group.having.length === 0 && !group.objective && group.kept.every((name) => starts.has(name));
    const isSolution = (state: number): boolean => this.rowAt(state, starts) !== undefined;
    const region = new Region(sources);
    await context.clock.finish(region.explore(await this.affordable(sources), needsOneWalk ? isSolution : undefined));

    const classes = new Map<string, Finals>();
    for (let position = 0; position < region.size; position++) {
      const state = region.stateAt(position);
      const nodes = this.rowAt(state, starts);
      if (!nodes) continue;
      const key = product.extremesOf(state).join();
      const finals: Finals = classes.get(key) ?? { state, rows: new Map() };
      classes.set(key, finals);
      const row = finals.rows.get(nodes.join()) ?? { nodes, targets: [] };
      finals.rows.set(nodes.join(), row);
      row.targets.push(position);
    }
    if (classes.size === 0) return;
    const weighing = new Weighing(region, group.sums, product.weights);
    const decider = new Decider(weighing, context.clock, context.solver);
    for (const finals of classes.values()) await this.decide(finals, weighing, decider);
  }

  private async decide({ state, rows }: Finals, weighing: Weighing, decider: Decider): Promise<void> {
    const { found, wantsWalk } = this;
    const { having, objective, slots } = this.group;
    const extremes = this.product.extremesOf(state);
    const cases = new Cases(
      (aggregate) => (aggregate.fold === "SUM" ? weighing.sums : extremes)[slots.get(aggregate) as number],
    );
    const formula = cases.whenAll(having);
    const costs = objective
      ? cases.numbers(objective.term, formula, objective.maximizes ? "MAXIMIZE" : "MINIMIZE")
      : [{ when: formula, value: null }];

    const nodesAt = new Map<Targets, readonly number[]>(
      [...rows.values()].map(({ targets, nodes }) => [targets, nodes]),
    );
    const isMet = async (when: Formula): Promise<boolean> =>
      when !== false &&
      (await decider.solve({ formula: when, wantsWalk: false }, [[...nodesAt.keys()].flat()])).size > 0;
    for (const { when, value: error } of cases.failures) if (await isMet(when)) throw error;

    for (const { when, value } of costs) {
      const cost = value && objective?.maximizes ? value.times(-1n) : value;
      const mix = cost && cost.parts.length > 0 ? cost.split().mix : undefined;
      for (const alternative of partsOf(when, "some")) {
        const open = [...nodesAt]
          .filter(([, nodes]) => objective || wantsWalk || !found.has(nodes))
          .map(([targets]) => targets);
        if (open.length === 0) return;
        for (const [targets, solution] of await decider.solve(
          { formula: alternative, objective: mix, wantsWalk },
          open,
        )) {
          const witness = solution.walk && this.witnessOf(solution.walk, weighing.region);
          found.offer({ nodes: nodesAt.get(targets) as number[], cost: costOf(cost, solution), witness });
        }
      }
    }
  }

  private witnessOf(walk: Walk, region: Region): Witness {
    const shown = [...this.group.paths.entries()].filter(([, path]) => this.query.shownPaths.includes(path));
    return {
      positions: lengthOf(walk),
      traces: new Map(shown.map(([member, path]) => [path, traceOf(walk, member, region, this.product)])),
    };
  }
}
