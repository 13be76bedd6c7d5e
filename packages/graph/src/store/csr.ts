/** Compressed sparse rows: the edges of node `first + n` lie from `offsets[n]` up to `offsets[n + 1]`. */
export interface Csr {
  readonly first: number;
  readonly offsets: Int32Array;
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
}

/** A stable counting sort of edges by one of their ends. */
function sortByEnd(unsorted: Int32Array, ends: Int32Array): Omit<Csr, "nodes"> {
  let first = unsorted.length === 0 ? 0 : ends[unsorted[0]];
  let last = first;
  for (let at = 0; at < unsorted.length; at++) {
    const node = ends[unsorted[at]];
    if (node < first) first = node;
    else if (node > last) last = node;
  }
  const offsets = new Int32Array(last - first + 2);
  for (let at = 0; at < unsorted.length; at++) offsets[ends[unsorted[at]] - first + 1]++;
  for (let node = 1; node < offsets.length; node++) offsets[node] += offsets[node - 1];
  const next = offsets.slice();
  const edges = new Int32Array(unsorted.length);
  for (let at = 0; at < unsorted.length; at++) edges[next[ends[unsorted[at]] - first]++] = unsorted[at];
  return { first, offsets, edges };
}

/** Groups edges by their near end, and sorts each group by the far end. */
export function buildCsr(unsorted: Int32Array, nearEnds: Int32Array, farEnds: Int32Array): Csr {
  const { first, offsets, edges } = sortByEnd(sortByEnd(unsorted, farEnds).edges, nearEnds);
  const nodes = new Int32Array(edges.length);
  for (let at = 0; at < edges.length; at++) nodes[at] = farEnds[edges[at]];
  return { first, offsets, nodes, edges };
}
