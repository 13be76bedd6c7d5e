import { IntList, NONE } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import type { Moves } from "../moves/moves.js";
import { Marks } from "../progress/marks.js";
import { STEPS_PER_TICK } from "../search.js";

/** Work for `Clock.finish`. */
export type Work<Result> = Generator<typeof TICK, Result, undefined>;

/** A space that is built while it is searched has no size to go by. */
const UNCOUNTED = { nodes: { nextId: Number.POSITIVE_INFINITY } };

/**
 * What some sources reach in a space of states, whose moves may be worked out on demand. It numbers its states, which
 * it calls positions, and its arcs in breadth-first order, the sources first.
 */
export class Region {
  /** By position: where its arcs begin. One more entry ends the last. */
  readonly offsets: IntList = new IntList();
  /** By arc: the positions that it joins, and the edge that the space's move has. */
  readonly origins: IntList = new IntList();
  readonly ends: IntList = new IntList();
  readonly edges: IntList = new IntList();
  readonly sourceCount: number;
  /** By position: the last arc of a shortest walk to it. */
  private readonly parents = new IntList();
  private readonly marks = new Marks(UNCOUNTED);

  constructor(sources: Iterable<number>) {
    this.marks.reset(1);
    for (const source of sources) if (this.marks.mark(source, 0) === this.parents.length) this.parents.push(NONE);
    this.sourceCount = this.size;
  }

  get size(): number {
    return this.parents.length;
  }

  stateAt(position: number): number {
    return this.marks.nodes.data[position];
  }

  /** Follows the moves as far as they lead, or until a state is enough. */
  *explore(moves: Moves, isEnough?: (state: number) => boolean): Work<void> {
    const { marks, parents, offsets } = this;
    let isDone = false;
    for (let origin = 0; origin < this.size; origin++) {
      offsets.push(this.ends.length);
      if (isDone) continue;
      const { nodes, edges, start, end } = moves.from(this.stateAt(origin), undefined);
      for (let at = start; at < end; at++) {
        const position = marks.mark(nodes[at], 0);
        if (position === parents.length) {
          parents.push(this.ends.length);
          isDone ||= isEnough?.(nodes[at]) ?? false;
        }
        this.origins.push(origin);
        this.ends.push(position);
        this.edges.push(edges[at]);
      }
      if ((origin + 1) % STEPS_PER_TICK === 0) yield TICK;
    }
    offsets.push(this.ends.length);
  }

  /** The arcs from a source to a position: the fewest, unless other parents are given. */
  walkTo(position: number, parents: Int32Array = this.parents.data): number[] {
    const arcs: number[] = [];
    for (let arc = parents[position]; arc !== NONE; arc = parents[this.origins.data[arc]]) arcs.push(arc);
    return arcs.reverse();
  }
}
