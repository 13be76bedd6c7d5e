import { NONE } from "@minigql/graph";
import { TICK } from "../runtime/operator.js";
import { BreadthFirst } from "./breadth-first.js";
import { enumerate } from "./enumerate.js";
import type { Findings, Found, Search } from "./search.js";

export interface ShortestSearch extends Search {
  readonly all: boolean;
  /** What a path must satisfy as a whole. */
  readonly accepts?: (path: Found) => boolean;
}

/** Passes on the acceptable candidates, or the first of them. Gives whether there was one. */
function* acceptable(
  { all, accepts, min }: ShortestSearch,
  candidates: Iterable<Found | typeof TICK>,
): Findings<boolean> {
  let found = false;
  for (const path of candidates) {
    const isGood = path !== TICK && path.edges.length >= min && (!accepts || accepts(path));
    yield isGood ? path : TICK;
    if (isGood && !all) return true;
    found ||= isGood;
  }
  return found;
}

/** The acceptable ones among the shortest paths to a node. If there is none, ever longer trails are tried. */
function* bestOf(
  search: ShortestSearch,
  node: number,
  distance: number,
  shortest: Iterable<Found | typeof TICK>,
): Findings {
  if (distance >= search.min && (yield* acceptable(search, shortest))) return;
  let goesOn = true;
  for (let length = Math.max(distance + 1, search.min); length <= search.max && goesOn; length++) {
    const trails = function* (): Findings {
      goesOn = yield* enumerate({ ...search, to: node, min: length, max: length }, "trail");
    };
    if (yield* acceptable(search, trails())) return;
  }
}

function needsEveryPath({ all, accepts }: ShortestSearch): boolean {
  return all || accepts !== undefined;
}

/** The shortest way round is a first edge, and then the shortest way back that does not use that edge. */
function* shortestCycles(search: ShortestSearch): Findings {
  const { from } = search;
  const { nodes, edges, start, end } = search.stepper.from(from);
  const firstSteps = Array.from({ length: end - start }, (_, at) => ({
    node: nodes[start + at],
    edge: edges[start + at],
  }));
  let length = search.max;
  const backFrom = ({ node, edge }: (typeof firstSteps)[number]): BreadthFirst =>
    new BreadthFirst({ ...search, from: node, to: from, max: length - 1 }, needsEveryPath(search), edge);
  let exists = false;
  for (const step of length > 0 ? firstSteps : []) {
    for (const reached of backFrom(step).run()) {
      if (reached === TICK) yield TICK;
      else [length, exists] = [reached.distance + 1, true];
    }
  }
  function* cycles(): Findings {
    for (const step of firstSteps) {
      const back = backFrom(step);
      for (const reached of back.run()) {
        if (reached === TICK) yield TICK;
        else for (const rest of back.pathsTo(from)) yield { node: from, edges: [step.edge, ...rest] };
      }
    }
  }
  if (exists) yield* bestOf(search, from, length, cycles());
}

/** For each end, the shortest of the paths that the pattern and its conditions allow. */
export function* shortest(search: ShortestSearch): Findings {
  const { from, to } = search;
  if (to === NONE || to === from) {
    const staysPut = yield* acceptable(search, [{ node: from, edges: [] }]);
    if (!staysPut) yield* shortestCycles(search);
    if (to === from) return;
  }
  const tree = new BreadthFirst(search, needsEveryPath(search));
  function* pathsTo(node: number): Findings {
    for (const edges of tree.pathsTo(node)) yield { node, edges };
  }
  for (const reached of tree.run()) {
    if (reached === TICK) yield TICK;
    else if (reached.distance > 0) yield* bestOf(search, reached.node, reached.distance, pathsTo(reached.node));
  }
}
