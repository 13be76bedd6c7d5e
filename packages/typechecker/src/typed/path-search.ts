import { lettersOf, type Regex } from "@minigql/automata/internal";
import type { PathSearchAct } from "@minigql/normalizer/internal";
import type { Connection } from "./instructions.js";
import type { Term, Variable } from "./terms.js";

/** @internal */
export interface Hop extends Pick<Connection, "direction" | "labels"> {
  readonly edge: Variable;
}

/** @internal A stretch of path of a fixed length, mostly one edge, with the conditions that need no more than it. */
export interface Segment {
  /** One more than the hops. */
  readonly nodes: readonly Variable[];
  readonly hops: readonly Hop[];
  readonly conditions: readonly Term[];
  readonly costs: readonly Term[];
  /** Which of its elements go into which of the search's outputs. */
  readonly captures: readonly { readonly from: Variable; readonly into: Variable }[];
}

/** @internal */
export interface PathSearch extends Pick<PathSearchAct, "goal" | "restrictor"> {
  readonly start: Variable;
  readonly end: Variable;
  /** The paths from `start` to `end`. */
  readonly route: Regex<Segment>;
  /** The variables inside the pattern. One of a list type gathers its element from each round. */
  readonly captures: readonly Variable[];
  readonly edges?: Variable;
  readonly path?: Variable;
  /** What a path must satisfy as a whole to take part in the choice. */
  readonly whole?: Term;
}

function isFixed(route: Regex<Segment>): boolean {
  return route.kind === "letter" || (route.kind === "sequence" && route.parts.every(isFixed));
}

/**
 * The route as it is searched. An upper bound on one plain repetition becomes a limit on the number of segments, which
 * spares the automaton a copy for each round. The cheapest way to a node may be too long, so that search needs them.
 */
export function searchForm({ route, goal }: Pick<PathSearch, "route" | "goal">): {
  route: Regex<Segment>;
  mostSegments: number;
} {
  if (route.kind !== "repeat" || route.max === undefined || goal === "cheapest" || !isFixed(route.body)) {
    return { route, mostSegments: Number.POSITIVE_INFINITY };
  }
  return { route: { ...route, max: undefined }, mostSegments: route.max * lettersOf(route.body).length };
}

/** Every term that a search works out. */
export function termsOf({ route, whole }: PathSearch): Term[] {
  return [...lettersOf(route).flatMap(({ conditions, costs }) => [...conditions, ...costs]), ...(whole ? [whole] : [])];
}

/** The variables that a search binds, other than its ends. */
export function outputsOf({ captures, edges, path }: PathSearch): Variable[] {
  return [...captures, ...(edges ? [edges] : []), ...(path ? [path] : [])];
}
