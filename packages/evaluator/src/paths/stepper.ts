import { Neighbours } from "@minigql/graph";
import type { StepTest } from "@minigql/typechecker";
import { type Batch, pick } from "../batches/batch.js";
import type { EdgeReader } from "./edge-reader.js";

export interface CompiledTest extends Omit<StepTest, "condition"> {
  readonly passing: (batch: Batch) => Int32Array;
}

/** The steps that a path of one row may take. */
export class Stepper {
  private readonly allowed = new Neighbours();

  constructor(
    private readonly reader: EdgeReader,
    private readonly tests: readonly CompiledTest[],
    private readonly input: Batch,
    private readonly row: number,
  ) {}

  mayStartAt(node: number): boolean {
    return this.tests.every((test) => test.element === "edge" || this.passing(test, Int32Array.of(node)).length > 0);
  }

  /** Valid until the next call. */
  from(node: number): Neighbours {
    const all = this.reader.read(node);
    if (this.tests.length === 0) return all;
    let nodes: Int32Array = all.nodes.slice(all.start, all.end);
    let edges: Int32Array = all.edges.slice(all.start, all.end);
    for (const test of this.tests) {
      if (nodes.length === 0) break;
      const kept = this.passing(test, test.element === "node" ? nodes : edges);
      [nodes, edges] = [pick(nodes, kept), pick(edges, kept)];
    }
    this.allowed.point(nodes, edges, 0, nodes.length);
    return this.allowed;
  }

  private passing({ element, variable, passing }: CompiledTest, ids: Int32Array): Int32Array {
    return passing(this.input.repeat(this.row, ids.length).bind(variable, { kind: element, data: ids }));
  }
}
