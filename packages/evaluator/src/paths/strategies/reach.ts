import { IntList, NONE } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import type { Marks } from "../progress/marks.js";
import { type Route, STEPS_PER_TICK } from "../search.js";

/** Conditions are tested on the edges of up to so many nodes at once. */
const NODES_AT_ONCE = 128;

/** Marks where the moves lead from the position, and from those after it up to `end` that are in the same state. Gives the next position. */
function markNext<Row>({ automaton, row }: Route<Row>, marks: Marks, position: number, end: number): number {
  const state = marks.states.data[position];
  let next = position + 1;
  while (next < Math.min(end, position + NODES_AT_ONCE) && marks.states.data[next] === state) next++;
  for (const { letter, to } of automaton[state].transitions) {
    if (letter.endsFrom) {
      const ends = letter.endsFrom(marks.nodes.data.slice(position, next), row);
      for (let at = 0; at < ends.length; at++) marks.mark(ends[at], to);
    }
    for (let origin = position; !letter.endsFrom && origin < next; origin++) {
      const { nodes, start, end } = letter.from(marks.nodes.data[origin], row);
      for (let at = start; at < end; at++) marks.mark(nodes[at], to);
    }
  }
  return next;
}

/** Each node that some path leads to, once. It visits each pair of a node and a state once, breadth first, and adds to `depths` how many segments away each end is. */
export function* reach<Row>(
  search: Route<Row>,
  marks: Marks,
  depths?: IntList,
): Generator<typeof TICK, Int32Array, undefined> {
  const { automaton, to } = search;
  const ends = new IntList();
  const ended = automaton.filter((state) => state.accepting).length > 1 ? new Set<number>() : undefined;
  marks.reset(automaton.length);
  marks.mark(search.from, 0);
  for (let levelStart = 0, segments = 0; levelStart < marks.nodes.length; segments++) {
    const levelEnd = marks.nodes.length;
    for (let position = levelStart; position < levelEnd; position++) {
      const node = marks.nodes.data[position];
      if (!automaton[marks.states.data[position]].accepting || (to !== NONE && node !== to) || ended?.has(node))
        continue;
      ended?.add(node);
      ends.push(node);
      depths?.push(segments);
    }
    if (segments >= search.mostSegments || (to !== NONE && ends.length > 0)) break;
    for (let position = levelStart; position < levelEnd; ) {
      position = markNext(search, marks, position, levelEnd);
      if (marks.nodes.length > STEPS_PER_TICK) yield TICK;
    }
    levelStart = levelEnd;
  }
  return ends.drain();
}
