import { Fault } from "@minigql/diagnostics";
import { formatValue, type Graph, IntList, isNumberVector, Neighbours, type Vector, valuesOf } from "@minigql/graph";
import type { Segment } from "@minigql/typechecker";
import { type Batch, pick, rowNumbers } from "../batches/batch.js";
import { wrongKind } from "../batches/vectors.js";
import { compileArgs, compileCondition, type Kernel } from "../kernels/kernel.js";
import type { Context } from "../runtime/context.js";
import { isNumber } from "../values/equality.js";
import { EdgeReader, type End } from "./edge-reader.js";

/** Ways along a segment, as a column for each of its nodes and each of its edges, in the order of the search. */
interface Ways {
  readonly nodes: Int32Array[];
  readonly edges: Int32Array[];
}

/** Follows one segment of a route, for one row at a time. */
export class Mover {
  /** How many edges a move has. */
  readonly length: number;
  /** By move of the latest `from`. Absent when moves cost nothing. */
  costs?: Float64Array;
  hasFloatCosts = false;
  private readonly conditions: ((batch: Batch) => Int32Array)[];
  private readonly costKernels: Kernel[];
  private readonly moves = new Neighbours();
  private readers: EdgeReader[] = [];

  constructor(
    readonly segment: Segment,
    private readonly origin: End,
    context: Context,
  ) {
    this.length = segment.hops.length;
    this.conditions = segment.conditions.map((condition) => compileCondition(condition, context));
    this.costKernels = compileArgs({ args: segment.costs }, context);
  }

  /** Call it again once the graph may have changed. */
  open(graph: Graph): void {
    this.readers = this.inOrder(this.segment.hops).map((hop) => new EdgeReader(graph, hop, this.origin));
  }

  /** The moves from a node: the node that each ends at, and `length` edges for each. Valid until the next call. */
  from(node: number, row: Batch): Neighbours {
    if (this.length === 1 && this.conditions.length + this.costKernels.length === 0) return this.readers[0].read(node);
    const ways = this.waysFrom(node);
    const all = row.repeat(0, ways.nodes[0].length);
    for (const [at, variable] of this.inOrder(this.segment.nodes).entries())
      all.bind(variable, { kind: "node", data: ways.nodes[at] });
    for (const [at, { edge }] of this.inOrder(this.segment.hops).entries())
      all.bind(edge, { kind: "edge", data: ways.edges[at] });
    const kept = this.conditions.reduce((batch, passing) => (batch.size > 0 ? batch.keep(passing(batch)) : batch), all);
    const rows = kept === all ? undefined : kept.originsIn(all);
    const [ends, ...edges] = [ways.nodes[this.length], ...ways.edges].map((column) =>
      rows ? pick(column, rows) : column,
    );
    this.costs = kept.size > 0 && this.costKernels.length > 0 ? this.costsOf(kept) : undefined;
    this.moves.point(ends, interleave(edges), 0, kept.size);
    return this.moves;
  }

  private inOrder<Item>(items: readonly Item[]): readonly Item[] {
    return this.origin === "start" ? items : items.toReversed();
  }

  private waysFrom(node: number): Ways {
    if (this.length === 1) {
      const { nodes, edges, start, end } = this.readers[0].read(node);
      return {
        nodes: [new Int32Array(end - start).fill(node), nodes.subarray(start, end)],
        edges: [edges.subarray(start, end)],
      };
    }
    return this.readers.reduce((ways: Ways, reader) => extend(ways, reader), {
      nodes: [Int32Array.of(node)],
      edges: [],
    });
  }

  private costsOf(batch: Batch): Float64Array {
    return this.costKernels
      .map((kernel) => this.checkedCosts(kernel(batch)))
      .reduce((sums, costs) => sums.map((sum, at) => sum + costs[at]));
  }

  private checkedCosts(vector: Vector): Float64Array {
    this.hasFloatCosts ||= vector.kind === "float";
    if (isNumberVector(vector) && vector.data.every((cost) => cost >= 0)) return vector.data;
    return Float64Array.from(valuesOf(vector), (cost) => {
      if (!isNumber(cost) || Number.isNaN(cost)) throw wrongKind("`cost`", "a number", cost);
      if (cost < 0) throw new Fault("NegativeCost", `a cost cannot be negative, but one is ${formatValue(cost)}`);
      this.hasFloatCosts ||= typeof cost === "number";
      return Number(cost);
    });
  }
}

function extend(ways: Ways, reader: EdgeReader): Ways {
  const [rows, farNodes, farEdges] = [new IntList(), new IntList(), new IntList()];
  for (const [row, node] of ways.nodes[ways.edges.length].entries()) {
    const { nodes, edges, start, end } = reader.read(node);
    for (let at = start; at < end; at++) {
      rows.push(row);
      farNodes.push(nodes[at]);
      farEdges.push(edges[at]);
    }
  }
  const repeated = (columns: readonly Int32Array[]): Int32Array[] => columns.map((column) => pick(column, rows.view()));
  return { nodes: [...repeated(ways.nodes), farNodes.view()], edges: [...repeated(ways.edges), farEdges.view()] };
}

function interleave(columns: readonly Int32Array[]): Int32Array {
  const { length } = columns;
  return length === 1
    ? columns[0]
    : rowNumbers(length * (columns[0]?.length ?? 0)).map((at) => columns[at % length][Math.floor(at / length)]);
}
