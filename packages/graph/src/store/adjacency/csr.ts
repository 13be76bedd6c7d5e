/** @internal Compressed sparse rows: the edges of node `first + n` lie from `offsets[n]` up to `offsets[n + 1]`. */
export interface Csr {
  readonly first: number;
  readonly offsets: Int32Array;
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
  readonly hasParallels: boolean;
}

/** A longer list is not sorted by insertion. */
const LONGEST_INSERTED = 48;

function offsetsOf(unsorted: Int32Array, ends: Int32Array): Pick<Csr, "first" | "offsets"> {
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
  return { first, offsets };
}

/** Moves each pair of a far end and an edge back, so many places at a time, until those are in order. */
function insertionPass(nodes: Int32Array, edges: Int32Array, start: number, end: number, gap: number): void {
  for (let at = start + gap; at < end; at++) {
    const node = nodes[at];
    const edge = edges[at];
    let place = at;
    for (let before = at - gap; before >= start; place = before, before -= gap) {
      if (nodes[before] < node || (nodes[before] === node && edges[before] < edge)) break;
      nodes[place] = nodes[before];
      edges[place] = edges[before];
    }
    nodes[place] = node;
    edges[place] = edge;
  }
}

/** Shell's sort, by far end and then by edge. It needs no room, and a list that is in order costs it little. */
function sortList(nodes: Int32Array, edges: Int32Array, start: number, end: number): void {
  let gap = end - start <= LONGEST_INSERTED ? 1 : end - start;
  do {
    gap = gap < 5 ? 1 : Math.floor(gap / 2.3) | 1;
    insertionPass(nodes, edges, start, end, gap);
  } while (gap > 1);
}

/** Groups edges by their near end, and sorts each group by the far end. */
export function buildCsr(unsorted: Int32Array, nearEnds: Int32Array, farEnds: Int32Array): Csr {
  const { first, offsets } = offsetsOf(unsorted, nearEnds);
  const next = offsets.slice();
  const [nodes, edges] = [new Int32Array(unsorted.length), new Int32Array(unsorted.length)];
  for (let at = 0; at < unsorted.length; at++) {
    const edge = unsorted[at];
    const place = next[nearEnds[edge] - first]++;
    nodes[place] = farEnds[edge];
    edges[place] = edge;
  }
  let hasParallels = false;
  for (let node = 0; node < offsets.length - 1; node++) {
    sortList(nodes, edges, offsets[node], offsets[node + 1]);
    for (let at = offsets[node] + 1; at < offsets[node + 1]; at++) if (nodes[at] === nodes[at - 1]) hasParallels = true;
  }
  return { first, offsets, nodes, edges, hasParallels };
}
