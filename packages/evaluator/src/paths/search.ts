import type { TICK } from "../runtime/operator.js";
import type { Marks } from "./marks.js";
import type { Stepper } from "./stepper.js";

/** A path that has been found. Its edges are in the order of the search, and valid until the search goes on. */
export interface Found {
  readonly node: number;
  readonly edges: readonly number[];
}

export type Findings<Result = void> = Generator<Found | typeof TICK, Result, undefined>;

/** A search from one node. */
export interface Search {
  readonly stepper: Stepper;
  readonly from: number;
  /** `NONE` when a path may end anywhere. */
  readonly to: number;
  readonly min: number;
  readonly max: number;
  readonly marks: Marks;
}

export const STEPS_PER_TICK = 1024;
