import type { Formula } from "./formula.js";
import type { Linear } from "./linear.js";

/** What a walk must meet, and what it should make as small as it can. */
export interface Goal {
  readonly formula: Formula;
  readonly objective?: Linear;
  /** Whether the walk is wanted, and so must be a shortest one. */
  readonly wantsWalk: boolean;
}

/** The final positions of a region that give one row, in ascending order. */
export type Targets = readonly number[];

/** Arcs of a region that are walked several times over if they are a cycle. */
export interface Stretch {
  readonly arcs: readonly number[];
  readonly times: bigint;
}

export type Walk = readonly Stretch[];

export const UNBOUNDED = "unbounded";

export interface Solution {
  /** The least value of the objective. */
  readonly value?: bigint | typeof UNBOUNDED;
  readonly walk?: Walk;
}

export type Solutions = Map<Targets, Solution>;
