import { IntList, Neighbours } from "@minigql/graph/internal";

/** The moves of one segment from every node, worked out at once. They are added in the order of their nodes. */
export class MoveTable {
  costs?: Float64Array;
  private readonly offsets: Int32Array;
  private readonly ends = new IntList();
  private readonly edges = new IntList();
  private readonly costParts: Float64Array[] = [];
  private readonly view = new Neighbours();

  constructor(nodeCount: number) {
    this.offsets = new Int32Array(nodeCount + 1);
  }

  add(origins: Int32Array, ends: Int32Array, edges: Int32Array, costs: Float64Array | undefined): void {
    for (let at = 0; at < origins.length; at++) {
      this.offsets[origins[at] + 1]++;
      this.ends.push(ends[at]);
      this.edges.push(edges[at]);
    }
    if (costs) this.costParts.push(costs);
  }

  finish(): this {
    const { offsets, costParts } = this;
    for (let node = 1; node < offsets.length; node++) offsets[node] += offsets[node - 1];
    this.costs = costParts.length > 0 ? new Float64Array(this.ends.length) : undefined;
    let filled = 0;
    for (const part of costParts.splice(0)) {
      this.costs?.set(part, filled);
      filled += part.length;
    }
    return this;
  }

  from(node: number): Neighbours {
    this.view.point(this.ends.data, this.edges.data, this.offsets[node], this.offsets[node + 1]);
    return this.view;
  }
}
