import type { PathSearch, Segment, Variable } from "@minigql/typechecker/internal";
import { where } from "../instructions/block.js";
import { boundElement, matchEdge, matchNode } from "../instructions/matching.js";
import { unsupported } from "../refusal.js";
import type { Lane } from "../sql/lanes.js";
import type { Select } from "../sql/select.js";

const FLIPPED = { right: "left", left: "right", either: "either" } as const;

/** A stretch of a fixed length that a path goes through from `min` to `max` times, in the order of the search. */
export interface Repetition {
  readonly segments: readonly Segment[];
  readonly hopCount: number;
  readonly min: number;
  readonly max?: number;
  readonly isBackwards: boolean;
}

/** One way through the stretch, as a SELECT that still lacks a condition on where it starts. */
export interface Round {
  readonly select: Select;
  /** One more than the edges. */
  readonly nodes: readonly Lane[];
  readonly edges: readonly Lane[];
  /** The elements that it adds to the list of a variable inside the pattern. */
  captured(list: Variable): Lane[];
}

function fixedSegments(route: PathSearch["route"]): Segment[] {
  if (route.kind === "letter") return [route.letter];
  if (route.kind === "sequence") return route.parts.flatMap(fixedSegments);
  throw unsupported("a search over several quantified parts", "give each part a pattern of its own");
}

function backwards(segment: Segment): Segment {
  const hops = segment.hops.toReversed().map((hop) => ({ ...hop, direction: FLIPPED[hop.direction] }));
  return { ...segment, nodes: segment.nodes.toReversed(), hops };
}

export function repetitionOf({ route }: PathSearch, isBackwards: boolean): Repetition {
  const { body, min, max } = route.kind === "repeat" ? route : { body: route, min: 1, max: 1 };
  const written = fixedSegments(body);
  const segments = isBackwards ? written.toReversed().map(backwards) : written;
  return { segments, hopCount: segments.flatMap(({ hops }) => hops).length, min, max, isBackwards };
}

export function compileRound({ segments }: Repetition, outer: Select): Round {
  const select = outer.lateral();
  const nodes = [segments[0].nodes[0]];
  matchNode(nodes[0], undefined, select);
  for (const segment of segments) {
    const [last, first] = [nodes[nodes.length - 1], segment.nodes[0]];
    if (first.slot !== last.slot) select.bind(first, select.lookup(last));
    for (const [at, hop] of segment.hops.entries()) {
      const [start, end] = segment.nodes.slice(at);
      matchNode(end, undefined, select);
      matchEdge({ ...hop, start, end, use: "enumerated" }, select);
      nodes.push(end);
    }
  }
  for (const condition of segments.flatMap(({ conditions }) => conditions)) where(condition, select);
  const captures = segments.flatMap((segment) => segment.captures);
  return {
    select,
    nodes: nodes.map((node) => boundElement(node, "node", select)),
    edges: segments.flatMap(({ hops }) => hops).map(({ edge }) => boundElement(edge, "edge", select)),
    captured: (list) =>
      captures.filter(({ into }) => into.slot === list.slot).flatMap(({ from }) => select.lookup(from)),
  };
}
