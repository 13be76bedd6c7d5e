import { IntList, NONE } from "@minigql/graph";
import { TICK } from "../runtime/operator.js";
import type { Marks } from "./marks.js";
import { type Search, STEPS_PER_TICK } from "./search.js";

function markNext({ automaton, row }: Search, marks: Marks, position: number): void {
  const node = marks.nodes.data[position];
  const { transitions } = automaton[marks.states.data[position]];
  for (let index = 0; index < transitions.length; index++) {
    const { letter, to } = transitions[index];
    const { nodes, start, end } = letter.from(node, row);
    for (let at = start; at < end; at++) marks.mark(nodes[at], to);
  }
}

/** Each node that some path leads to, once. It visits each pair of a node and a state once, breadth first. */
export function* reach(search: Search, marks: Marks): Generator<typeof TICK, Int32Array, undefined> {
  const { automaton, to } = search;
  const ends = new IntList();
  // One more state than the automaton has marks the ends that have been found.
  const ended = automaton.length;
  const mayEndTwice = automaton.filter((state) => state.accepting).length > 1;
  marks.reset(ended + Number(mayEndTwice));
  marks.mark(search.from, 0);
  for (let position = 0, segments = 0, levelEnd = 1; position < marks.nodes.length; position++) {
    if (position === levelEnd) {
      segments++;
      levelEnd = marks.nodes.length;
    }
    const node = marks.nodes.data[position];
    const state = marks.states.data[position];
    if (state === ended) continue;
    if (automaton[state].accepting && (to === NONE || node === to)) {
      const before = marks.nodes.length;
      if (!mayEndTwice || marks.mark(node, ended) === before) ends.push(node);
      if (node === to) break;
    }
    if (segments >= search.mostSegments) continue;
    markNext(search, marks, position);
    if (position % STEPS_PER_TICK === STEPS_PER_TICK - 1) yield TICK;
  }
  return ends.view();
}
