import type { Automaton } from "@minigql/automata";
import type { Graph } from "@minigql/graph";
import type { PathSearch } from "@minigql/typechecker/internal";
import type { Batch } from "../batches/batch.js";
import type { TICK } from "../runtime/operator.js";
import type { Mover } from "./moves/mover.js";
import type { Moves } from "./moves/moves.js";

/** A path that has been found, in the order of the search. It is valid until the search goes on. */
export interface Found {
  readonly node: number;
  readonly edges: readonly number[];
  /** The segments that the edges were taken for. */
  readonly movers: readonly Mover[];
  readonly cost: number;
}

export type Findings<Result = void> = Generator<Found | typeof TICK, Result, undefined>;

/** A search of the product of some nodes and an automaton, from one node. */
export interface Route<Row, Letter extends Moves<Row> = Moves<Row>> {
  readonly automaton: Automaton<Letter>;
  readonly mostSegments: number;
  /** The one row that the conditions read outer variables from. */
  readonly row: Row;
  readonly from: number;
  /** `NONE` when a path may end anywhere. */
  readonly to: number;
}

/** A search for a path pattern. */
export interface Search extends Route<Batch, Mover>, Pick<PathSearch, "goal" | "restrictor"> {
  readonly graph: Graph;
}

export const STEPS_PER_TICK = 512;
