import type { Automaton } from "@minigql/automata";
import type { Clock } from "@minigql/evaluator/internal";
import { NONE } from "@minigql/graph/internal";
import { type Aggregate, partsOf, type Query, type Term } from "../checking/terms.js";
import type { Group } from "../planning/plan.js";
import { asNumeric, type Numeric } from "../values/scalars.js";
import { forEachChoice } from "./choices.js";
import { faultIn, Position, type Reading, Readings, type Surroundings } from "./readings.js";

interface Runner {
  readonly automaton: Automaton<Reading<boolean | null>>;
  readonly scope: readonly number[];
  /** Its first tests, if they read no next node. Then no edge can change their answers. */
  readonly openings?: readonly Reading<boolean | null>[];
}

const CHOICES_PER_CHECK = 4096;

/** Moves the paths of a group on by one position, in every way that its automata allow. */
export class Stepper {
  readonly position: Position;
  /** By automaton: the states that it may be in after the step. */
  readonly options: number[][];
  /** The operands of the aggregates, which are null outside their scopes. */
  readonly sums: readonly Reading<Numeric | null>[];
  readonly extremes: readonly Reading<Numeric | null>[];
  private readonly runners: readonly Runner[];
  /** By path of the group: the automata that can move once it and the paths before it have. */
  private readonly ready: readonly (readonly number[])[];
  private choices = 0;

  constructor(
    query: Query,
    private readonly group: Group,
    private readonly surroundings: Surroundings,
    private readonly clock: Clock,
  ) {
    const { machines, paths } = group;
    const [plain, exact] = [false, true].map((isExact) => new Readings(surroundings, isExact));
    this.position = new Position(query.paths.length);
    this.options = machines.map(() => []);
    this.runners = machines.map(({ automaton, scope, isExact }) => {
      const letters = new Set(automaton.flatMap(({ transitions }) => transitions.map(({ letter }) => letter)));
      const tests = new Map([...letters].map((letter) => [letter, (isExact ? exact : plain).truth(letter)]));
      const states = automaton.map(({ accepting, transitions }) => ({
        accepting,
        transitions: transitions.map(({ letter, to }) => ({
          letter: tests.get(letter) as Reading<boolean | null>,
          to,
        })),
      }));
      const looksAhead = automaton[0].transitions.some(({ letter }) => readsNextNode(letter));
      return {
        automaton: states,
        scope,
        openings: looksAhead ? undefined : states[0].transitions.map(({ letter }) => letter),
      };
    });
    this.ready = paths.map((path) => machines.flatMap(({ scope }, at) => (scope.at(-1) === path ? [at] : [])));
    this.sums = group.sums.map((aggregate) => operandOf(aggregate, exact));
    this.extremes = group.extremes.map((aggregate) => operandOf(aggregate, exact));
  }

  /** Whether the automata that read only this path of the group let it start at a node. */
  canStart(member: number, node: number): boolean {
    const own = this.ready[member].filter((at) => this.runners[at].scope.length === 1);
    this.place(member, node, 0);
    if (own.some((at) => this.runners[at].openings?.every((test) => !test(this.position)))) return false;
    for (let choice = 0; choice < this.choiceCount(node); choice++) {
      this.place(member, node, choice);
      if (own.every((at) => this.advance(at, 0))) return true;
    }
    return false;
  }

  /** `state` begins with the node of each path, negative once it has ended, and goes on with the state of each automaton. */
  forEachStep(state: readonly number[], visit: () => void): void {
    const { length } = this.group.paths;
    const takes = (member: number, choice: number): boolean => {
      this.place(member, state[member], choice);
      return this.ready[member].every((at) => this.advance(at, state[length + at]));
    };
    forEachChoice(
      state.slice(0, length).map((node) => this.choiceCount(node)),
      takes,
      visit,
    );
  }

  private choiceCount(node: number): number {
    return node < 0 ? 1 : 1 + this.surroundings.view.exitsOf(node).edges.length;
  }

  /** The first choice is to stop. */
  private place(member: number, node: number, choice: number): void {
    if (++this.choices % CHOICES_PER_CHECK === 0) this.clock.check();
    const { position } = this;
    const path = this.group.paths[member];
    const exits = choice > 0 ? this.surroundings.view.exitsOf(node) : undefined;
    position.nodes[path] = Math.max(node, NONE);
    position.edges[path] = exits ? exits.edges[choice - 1] : NONE;
    position.nexts[path] = exits ? exits.ends[choice - 1] : NONE;
  }

  /** An automaton must accept when the last of its paths stops, and rests in its first state from then on. */
  private advance(at: number, state: number): boolean {
    const { automaton, scope } = this.runners[at];
    const { position } = this;
    const options: number[] = [];
    this.options[at] = options;
    if (!isAnyPresent(scope, position.nodes)) return options.push(0) > 0;
    const goesOn = isAnyPresent(scope, position.nexts);
    for (const { letter, to } of automaton[state].transitions) {
      if (!letter(position) || !(goesOn ? automaton[to].transitions.length > 0 : automaton[to].accepting)) continue;
      if (!options.includes(goesOn ? to : 0)) options.push(goesOn ? to : 0);
    }
    return options.length > 0;
  }
}

function readsNextNode(term: Term): boolean {
  return partsOf(term).some((part) => "args" in part && part.args.some(({ primed }) => primed));
}

function isAnyPresent(scope: readonly number[], nodes: Int32Array): boolean {
  for (const path of scope) if (nodes[path] !== NONE) return true;
  return false;
}

function operandOf(aggregate: Aggregate, readings: Readings): Reading<Numeric | null> {
  const operand = readings.value(aggregate.operands[0]);
  return (position) => {
    try {
      return isAnyPresent(aggregate.scope, position.nodes) ? asNumeric(operand(position), aggregate.fold) : null;
    } catch (error) {
      throw faultIn(aggregate, error);
    }
  };
}
