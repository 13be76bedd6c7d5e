import { TICK } from "../../runtime/operator.js";
import type { Marks } from "../progress/marks.js";
import { keepsToRestrictor } from "../progress/walk.js";
import type { Findings, Found, Search } from "../search.js";
import { BestFirst } from "./best-first.js";
import { bestCycles } from "./cycles.js";
import { enumerate } from "./enumerate.js";

export interface Choice extends Search {
  /** What a path must satisfy as a whole. */
  readonly accepts?: (path: Found) => boolean;
  /** One for the search, and one for the search for cycles inside it. */
  readonly marks: readonly [Marks, Marks];
}

/** Passes on the acceptable candidates, or the first of them. Gives whether there was one. */
function* acceptable(search: Choice, candidates: Iterable<Found | typeof TICK>): Findings<boolean> {
  let found = false;
  for (const path of candidates) {
    const isGood = path !== TICK && keepsToRestrictor(path, search) && (search.accepts?.(path) ?? true);
    yield isGood ? path : TICK;
    if (isGood && search.goal !== "allShortest") return true;
    found ||= isGood;
  }
  return found;
}

/** Tries ever longer paths. It ends, as only a restrictor can make the best walks unacceptable. */
function* deepening(search: Choice, leastLength: number): Findings {
  for (let length = leastLength, goesOn = true; goesOn; length++) {
    const ofLength = function* (): Findings {
      const paths = enumerate(search, length);
      let next = paths.next();
      for (; !next.done; next = paths.next()) yield next.value?.edges.length === length ? next.value : TICK;
      goesOn = next.value;
    };
    if (yield* acceptable(search, ofLength())) return;
  }
}

function* cheapestOfAll(search: Choice): Findings {
  let best: Found | undefined;
  for (const path of enumerate(search)) {
    if (path && path.cost < (best?.cost ?? Number.POSITIVE_INFINITY))
      best = { ...path, edges: [...path.edges], movers: [...path.movers] };
    yield TICK;
  }
  if (best) yield best;
}

/** For an end whose best walks are not acceptable. In general this takes exponential time. */
function* secondChoice(search: Choice, distance: number, keeps: "one" | "all"): Findings {
  let least = distance;
  if (search.to === search.from) {
    if (search.restrictor === "acyclic") return;
    const [length, cycles] = yield* bestCycles(search, search.marks[1], keeps);
    if (length === Number.POSITIVE_INFINITY || (yield* acceptable(search, cycles))) return;
    least = length;
  }
  yield* search.goal === "cheapest" ? cheapestOfAll(search) : deepening(search, least);
}

/** For each end, the shortest or cheapest of the paths that the pattern, its restrictor and its conditions allow. */
export function* choose(search: Choice): Findings {
  const keeps = search.goal === "allShortest" ? "all" : "one";
  const tree = new BestFirst(search, search.marks[0], keeps);
  for (const reached of tree.run()) {
    const first = reached && keeps === "one" && !search.accepts ? tree.firstPathTo(reached) : undefined;
    if (reached === TICK || (first && keepsToRestrictor(first, search))) yield first;
    else if (!(yield* acceptable(search, tree.pathsTo(reached))))
      yield* secondChoice({ ...search, to: reached.node }, reached.distance, keeps);
  }
}
