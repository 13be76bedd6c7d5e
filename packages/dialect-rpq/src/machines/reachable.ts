import type { Automaton, State, Transition } from "@minigql/automata";
import { type Clock, type Limits, type Moves, ProductSearch } from "@minigql/evaluator/internal";
import { IntList, Neighbours } from "@minigql/graph/internal";
import type { ItemSet } from "../values/item.js";
import { allowed, tupleExtent } from "../values/limits.js";
import { positionOf } from "../values/order.js";
import { computedSet } from "../values/sets.js";
import { type Edges, firstEdge } from "./edges.js";
import { factorsOf, type GraphValue, subjectOf } from "./intersection.js";
import { flagsOf, type Machine } from "./machine.js";
import { product, type Work } from "./product.js";
import { acceptsEmptyWord } from "./regular.js";

const HINT = "narrow the graph with `set_start` or `set_final`";

/** Along the edges whose labels have codes from `first` up to `end`. */
function movesAlong(edges: Edges, first: number, end: number): Moves {
  const neighbours = new Neighbours();
  return {
    from(vertex) {
      // The search reads only where the moves end, so the edges need no ids.
      neighbours.point(edges.targets, neighbours.edges, firstEdge(edges, vertex, first), firstEdge(edges, vertex, end));
      return neighbours;
    },
  };
}

function anyWord(edges: Edges): Automaton<Moves> {
  const state = { accepting: true, transitions: [{ letter: movesAlong(edges, 0, edges.labels.length), to: 1 }] };
  return [state, state];
}

/** The query's words as moves along the subject's edges. A new first state stands for all of the query's starts. */
function wordsOf(query: Machine, subject: Edges): Automaton<Moves> {
  const { labels, offsets, codes, targets } = query.edges;
  const letters = labels.map((label) => {
    const code = positionOf(label, subject.labels);
    return code < 0 ? undefined : movesAlong(subject, code, code + 1);
  });
  const isFinal = flagsOf(query, "final");
  // Concatenation and star leave dead ends behind, which would double the search.
  const leadsOn = (vertex: number): boolean => isFinal[vertex] === 1 || offsets[vertex] < offsets[vertex + 1];
  const states = new Map<number, number>();
  const transitionsOf = (vertex: number): Transition<Moves>[] => {
    const transitions: Transition<Moves>[] = [];
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const [letter, target] = [letters[codes[edge]], targets[edge]];
      if (!letter || !leadsOn(target)) continue;
      if (!states.has(target)) states.set(target, states.size + 1);
      transitions.push({ letter, to: states.get(target) as number });
    }
    return transitions;
  };
  const automaton: State<Moves>[] = [
    { accepting: acceptsEmptyWord(query), transitions: Array.from(query.start).flatMap(transitionsOf) },
  ];
  for (const vertex of states.keys())
    automaton.push({ accepting: isFinal[vertex] === 1, transitions: transitionsOf(vertex) });
  return automaton;
}

/** What the other operands of an intersection ask of the subject's paths. */
function* demandsOn(subject: Machine, graph: GraphValue): Work<Automaton<Moves>> {
  const others = factorsOf(graph).filter((factor) => factor !== subject);
  let query: Machine | undefined;
  for (const other of others.sort((one, other) => one.start.length - other.start.length)) {
    query = query ? yield* product(query, other) : other;
    yield;
  }
  return query ? wordsOf(query, subject.edges) : anyWord(subject.edges);
}

/** The pairs of a start and a final vertex that a path joins. It visits only what the starts reach. */
export async function reachable(graph: GraphValue, clock: Clock, limits?: Limits): Promise<ItemSet> {
  const subject = subjectOf(graph);
  const search = new ProductSearch(subject.vertices.count, await clock.finish(demandsOn(subject, graph)), limits);
  const { answers } = subject;
  const { extent, nameOf, count } = answers?.vertices ?? subject.vertices;
  const answerFor = (vertex: number): number => (answers ? answers.of[vertex] : vertex);
  const starts = answers ? subject.start.toSorted((one, other) => answerFor(one) - answerFor(other)) : subject.start;
  const [isFinal, pair] = [flagsOf(subject, "final"), tupleExtent(extent, extent)];
  /** By answer, one more than the last source that reached it. */
  const reachedBy = new Int32Array(count);
  const [sources, targets] = [new IntList(), new IntList()];
  for (let next = 0; next < starts.length; ) {
    const [source, first] = [answerFor(starts[next]), targets.length];
    for (; next < starts.length && answerFor(starts[next]) === source; next++) {
      for (const end of await search.endsFrom(starts[next])) {
        const target = answerFor(end);
        if (!isFinal[end] || reachedBy[target] === source + 1) continue;
        reachedBy[target] = source + 1;
        sources.push(source);
        targets.push(target);
      }
    }
    if (targets.length > first) allowed({ parts: targets.length * pair.parts, depth: pair.depth }, HINT);
    if (targets.length > first + 1) targets.data.subarray(first, targets.length).sort();
  }
  return computedSet(targets.length, pair, (at) => [nameOf(sources.data[at]), nameOf(targets.data[at])]);
}
