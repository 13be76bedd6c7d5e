import { IntList } from "../../columns/int-list.js";

const NOTHING = new Int32Array(0);

/**
 * The edges at one node, from `start` up to `end`, sorted by the node at their far end. One is reused for many reads.
 * @internal
 */
export class Neighbours {
  nodes: Int32Array = NOTHING;
  edges: Int32Array = NOTHING;
  start = 0;
  end = 0;
  private spareNodes?: IntList;
  private spareEdges?: IntList;

  point(nodes: Int32Array, edges: Int32Array, start: number, end: number): void {
    this.nodes = nodes;
    this.edges = edges;
    this.start = start;
    this.end = end;
  }

  /** Keeps only the edges whose far end is `node`. */
  narrowTo(node: number): void {
    const { nodes, end } = this;
    let low = this.start;
    for (let high = end; low < high; ) {
      const middle = (low + high) >>> 1;
      if (nodes[middle] < node) low = middle + 1;
      else high = middle;
    }
    this.start = low;
    while (low < end && nodes[low] === node) low++;
    this.end = low;
  }

  /** Merges in more edges, sorted likewise, and drops those that no longer exist. */
  merge(added: readonly number[], farEnds: Int32Array, labelCodes: Int32Array): void {
    this.spareNodes ??= new IntList();
    this.spareEdges ??= new IntList();
    const { spareNodes: nodes, spareEdges: edges } = this;
    nodes.length = 0;
    edges.length = 0;
    for (let at = this.start, next = 0; at < this.end || next < added.length; ) {
      const takeAdded = at === this.end || (next < added.length && farEnds[added[next]] < this.nodes[at]);
      const edge = takeAdded ? added[next++] : this.edges[at++];
      if (labelCodes[edge] < 0) continue;
      nodes.push(farEnds[edge]);
      edges.push(edge);
    }
    this.point(nodes.data, edges.data, 0, nodes.length);
  }
}
