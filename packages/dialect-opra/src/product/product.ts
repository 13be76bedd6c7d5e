import type { Moves } from "@minigql/evaluator/internal";
import { IntList, Neighbours, NONE } from "@minigql/graph/internal";
import { limitReached, MOST, NARROW } from "../limits.js";
import type { Group } from "../planning/plan.js";
import { type Numeric, orderOfNumbers } from "../values/scalars.js";
import { forEachChoice } from "./choices.js";
import type { Stepper } from "./stepper.js";

/**
 * The product of a group's paths and automata, built as it is searched. An arc is one position. A state is a list:
 * the node of each path, or the complement of its last node; the state of each automaton; the value of each MAX or MIN.
 */
export class Product implements Moves {
  /** By SUM and by arc. */
  readonly weights: Numeric[][];
  /** By path of the group and by arc: the edge that it takes, or `NONE`. */
  readonly edges: readonly IntList[];
  private readonly states: (readonly number[])[] = [];
  private readonly stateNumbers = new Map<string, number>();
  /** By state: where its arcs begin and end, once they are known. */
  private readonly firstArcs = new IntList();
  private readonly lastArcs = new IntList();
  private readonly ends = new IntList();
  private readonly arcs = new IntList();
  private readonly values: (Numeric | null)[] = [null];
  private readonly valueNumbers = new Map<string, number>();
  private readonly view = new Neighbours();

  constructor(
    private readonly group: Group,
    private readonly stepper: Stepper,
    /** By path of the group: whether it matters where it ends. */
    private readonly keepsEnds: readonly boolean[],
  ) {
    this.weights = group.sums.map(() => []);
    this.edges = group.paths.map(() => new IntList());
  }

  /** Whether a further search had better build its own. */
  get isCrowded(): boolean {
    return this.states.length > MOST.states / 4 || this.arcs.length > MOST.arcs / 4;
  }

  startAt(nodes: readonly number[]): number {
    const { machines, extremes } = this.group;
    return this.numberOf([...nodes, ...new Array<number>(machines.length + extremes.length).fill(0)]);
  }

  isFinal(state: number): boolean {
    return this.group.paths.every((_, member) => this.states[state][member] < 0);
  }

  /** Where a path of the group is, or where it has ended. */
  nodeOf(state: number, member: number): number {
    const place = this.states[state][member];
    return place < 0 ? ~place : place;
  }

  extremesOf(state: number): (Numeric | null)[] {
    const { paths, machines } = this.group;
    return this.states[state].slice(paths.length + machines.length).map((value) => this.values[value]);
  }

  from(state: number): Neighbours {
    const { firstArcs, lastArcs, arcs } = this;
    if (firstArcs.data[state] === NONE) {
      firstArcs.data[state] = arcs.length;
      if (!this.isFinal(state)) this.stepper.forEachStep(this.states[state], () => this.addArcs(this.states[state]));
      lastArcs.data[state] = arcs.length;
    }
    this.view.point(this.ends.data, arcs.data, firstArcs.data[state], lastArcs.data[state]);
    return this.view;
  }

  private addArcs(state: readonly number[]): void {
    const { position, options, sums, extremes } = this.stepper;
    const { paths } = this.group;
    const next = state.slice();
    for (let member = 0; member < paths.length; member++) {
      const node = position.nexts[paths[member]];
      if (state[member] >= 0) next[member] = node !== NONE ? node : this.keepsEnds[member] ? ~state[member] : NONE;
    }
    for (let slot = 0, at = paths.length + options.length; slot < extremes.length; slot++, at++)
      next[at] = this.moreExtreme(slot, state[at], extremes[slot](position));
    const weights = sums.map((operand) => operand(position) ?? 0n);
    const takes = (machine: number, choice: number): boolean => {
      next[paths.length + machine] = options[machine][choice];
      return true;
    };
    forEachChoice(
      options.map(({ length }) => length),
      takes,
      () => this.addArc(this.numberOf(next), weights),
    );
  }

  private addArc(end: number, weights: readonly Numeric[]): void {
    if (this.arcs.length === MOST.arcs) throw limitReached("steps in one search", MOST.arcs, NARROW);
    const { paths } = this.group;
    this.arcs.push(this.arcs.length);
    this.ends.push(end);
    for (let slot = 0; slot < weights.length; slot++) this.weights[slot].push(weights[slot]);
    for (let member = 0; member < paths.length; member++)
      this.edges[member].push(this.stepper.position.edges[paths[member]]);
  }

  private moreExtreme(slot: number, known: number, value: Numeric | null): number {
    const [best, sign] = [this.values[known], this.group.extremes[slot].fold === "MAX" ? 1 : -1];
    if (value === null || (best !== null && sign * orderOfNumbers(value, best) <= 0)) return known;
    const number = this.valueNumbers.get(String(value)) ?? this.values.push(value) - 1;
    this.valueNumbers.set(String(value), number);
    return number;
  }

  private numberOf(state: readonly number[]): number {
    const key = state.join();
    const known = this.stateNumbers.get(key);
    if (known !== undefined) return known;
    if (this.states.length === MOST.states) throw limitReached("states in one search", MOST.states, NARROW);
    this.stateNumbers.set(key, this.states.length);
    this.firstArcs.push(NONE);
    this.lastArcs.push(NONE);
    return this.states.push(state.slice()) - 1;
  }
}
