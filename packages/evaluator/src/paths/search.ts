import type { Automaton } from "@minigql/automata";
import type { Graph } from "@minigql/graph";
import type { PathSearch } from "@minigql/typechecker";
import type { Batch } from "../batches/batch.js";
import type { TICK } from "../runtime/operator.js";
import type { Mover } from "./mover.js";

/** A path that has been found, in the order of the search. It is valid until the search goes on. */
export interface Found {
  readonly node: number;
  readonly edges: readonly number[];
  /** The segments that the edges were taken for. */
  readonly movers: readonly Mover[];
  readonly cost: number;
}

export type Findings<Result = void> = Generator<Found | typeof TICK, Result, undefined>;

/** A search of the product of the graph and an automaton, from one node. */
export interface Search extends Pick<PathSearch, "goal" | "restrictor"> {
  readonly graph: Graph;
  readonly automaton: Automaton<Mover>;
  readonly mostSegments: number;
  /** The one row that the conditions read outer variables from. */
  readonly row: Batch;
  readonly from: number;
  /** `NONE` when a path may end anywhere. */
  readonly to: number;
}

export const STEPS_PER_TICK = 512;
