import type { Region } from "@minigql/evaluator/internal";
import { type Exporter, NONE, Path, type Repeat } from "@minigql/graph/internal";
import type { Product } from "../product/product.js";
import type { Walk } from "../totals/goal.js";
import { MOST_EXPANDED } from "../totals/laps.js";

interface Leg {
  readonly edges: readonly number[];
  /** Where each edge leads. */
  readonly nodes: readonly number[];
  readonly times: bigint;
}

/** What one path does during a walk of the product. */
export interface Trace {
  readonly start: number;
  readonly legs: readonly Leg[];
}

export function traceOf(walk: Walk, member: number, region: Region, product: Product): Trace {
  const nodeAt = (position: number): number => product.nodeOf(region.stateAt(position), member);
  const edgeOf = (arc: number): number => product.edges[member].data[region.edges.data[arc]];
  const legs = walk.map(({ arcs, times }) => {
    const taken = arcs.filter((arc) => edgeOf(arc) !== NONE);
    return { edges: taken.map(edgeOf), nodes: taken.map((arc) => nodeAt(region.ends.data[arc])), times };
  });
  return { start: nodeAt(region.origins.data[walk[0].arcs[0]]), legs: legs.filter(({ edges }) => edges.length > 0) };
}

export function pathOf({ start, legs }: Trace, exporter: Exporter): Path {
  const isShort = legs.reduce((count, { edges, times }) => count + BigInt(edges.length) * times, 1n) <= MOST_EXPANDED;
  const written = isShort ? legs.flatMap((leg) => new Array<Leg>(Number(leg.times)).fill({ ...leg, times: 1n })) : legs;
  const repeats: Repeat[] = [];
  let end = 0;
  for (const { edges, times } of written) {
    end += edges.length;
    if (times > 1n) repeats.push({ start: end - edges.length, end, times: exporter.value(times) as number | bigint });
  }
  const nodes = [start, ...written.flatMap((leg) => leg.nodes)].map((node) => exporter.node(node));
  return new Path(
    nodes,
    written.flatMap((leg) => leg.edges).map((edge) => exporter.edge(edge)),
    repeats,
  );
}
