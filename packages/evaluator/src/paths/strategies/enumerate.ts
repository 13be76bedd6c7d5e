import { IntList, NONE } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import { Walk } from "../progress/walk.js";
import { type Findings, type Search, STEPS_PER_TICK } from "../search.js";

/** A move that waits is its edges, and then these: the moves before it, the state it leaves, its transition, its node. */
const HEADER = 4;

/** Every path with at most so many edges, depth first. Gives whether that bound has held a path back. */
export function* enumerate(search: Search, mostEdges: number = Number.POSITIVE_INFINITY): Findings<boolean> {
  const { automaton, to, row } = search;
  const walk = new Walk(search.from, search.restrictor, search.graph);
  const pending = new IntList();
  const costs: number[] = [];
  let wasCut = false;
  let [node, state, cost] = [search.from, 0, 0];
  for (let steps = 1; ; steps++) {
    const { accepting, transitions } = automaton[state];
    if (accepting && (to === NONE || node === to)) yield { node, edges: walk.edges, movers: walk.movers, cost };
    for (let index = transitions.length - 1; index >= 0 && walk.movers.length < search.mostSegments; index--) {
      const mover = transitions[index].letter;
      const isTooLong = walk.edges.length + mover.length > mostEdges;
      wasCut ||= isTooLong;
      if (isTooLong) continue;
      const { nodes, edges, start, end } = mover.from(node, row);
      for (let at = end - 1; at >= start; at--) {
        for (let hop = 0; hop < mover.length; hop++) pending.push(edges[at * mover.length + hop]);
        pending.push(walk.movers.length);
        pending.push(state);
        pending.push(index);
        pending.push(nodes[at]);
        costs.push(mover.costs ? cost + mover.costs[at] : cost);
      }
    }
    if (steps % STEPS_PER_TICK === 0) yield TICK;
    for (let moved = false; !moved; ) {
      if (pending.length === 0) return wasCut;
      const { data } = pending;
      const header = pending.length - HEADER;
      const transition = automaton[data[header + 1]].transitions[data[header + 2]];
      pending.length = header - transition.letter.length;
      walk.cut(data[header]);
      moved = walk.extend(transition.letter, data, pending.length);
      node = data[header + 3];
      state = transition.to;
      cost = costs.pop() as number;
    }
  }
}
