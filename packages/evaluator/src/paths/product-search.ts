import type { Automaton } from "@minigql/automata";
import { NONE } from "@minigql/graph/internal";
import { Clock, type Limits } from "../runtime/clock.js";
import type { Moves } from "./moves/moves.js";
import { Marks } from "./progress/marks.js";
import { reach } from "./strategies/reach.js";

/** Searches the product of an automaton and the nodes from 0 up to a count. A search costs only what it visits. */
export class ProductSearch {
  private readonly marks: Marks;
  private readonly clock = new Clock();

  constructor(
    nodeCount: number,
    private readonly automaton: Automaton<Moves>,
    limits?: Limits,
  ) {
    this.marks = new Marks({ nodes: { nextId: nodeCount } });
    this.clock.start(limits);
  }

  /** The nodes to which some word of the automaton leads from a node, nearest first. Run one search at a time. */
  async endsFrom(from: number): Promise<Int32Array> {
    const { automaton, marks, clock } = this;
    return clock.finish(reach({ automaton, from, to: NONE, mostSegments: Infinity, row: undefined }, marks));
  }
}
