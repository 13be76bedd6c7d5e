import { IntList } from "@minigql/graph";
import type { Variable } from "@minigql/typechecker";
import { BATCH_SIZE, type Batch } from "./batch.js";

/** Collects rows of a batch, each extended by a node, an edge or both. */
export class Extensions {
  private readonly rows = new IntList();
  private readonly nodes = new IntList();
  private readonly edges = new IntList();

  constructor(
    private readonly input: Batch,
    private readonly node?: Variable,
    private readonly edge?: Variable,
  ) {}

  get isFull(): boolean {
    return this.rows.length >= BATCH_SIZE;
  }

  add(row: number, node: number, edge = 0): void {
    this.rows.push(row);
    if (this.node) this.nodes.push(node);
    if (this.edge) this.edges.push(edge);
  }

  flush(): Batch {
    const batch = this.input.select(this.rows.drain());
    if (this.node) batch.bind(this.node, { kind: "node", data: this.nodes.drain() });
    if (this.edge) batch.bind(this.edge, { kind: "edge", data: this.edges.drain() });
    return batch;
  }
}
