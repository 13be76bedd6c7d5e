/**
 * Compressed sparse rows over nodes numbered from 0. An arc is an edge in one direction in which it is followed.
 * Those that leave a node lie from `offsets[node]` up to `offsets[node + 1]`.
 */
export interface Arcs {
  readonly nodeCount: number;
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

export function arcCountAt({ offsets }: Arcs, node: number): number {
  return offsets[node + 1] - offsets[node];
}

/** For each node, the sum of the weights of its arcs. */
export function strengthsOf({ nodeCount, offsets, weights }: Arcs): Float64Array {
  const strengths = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) strengths[node] += weights[arc];
  }
  return strengths;
}
