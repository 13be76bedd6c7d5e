import { Fault } from "@minigql/diagnostics";
import {
  formatValue,
  isNumberVector,
  Neighbours,
  shortLivedInts,
  type Vector,
  valuesOf,
} from "@minigql/graph/internal";
import { FUNCTIONS, type Segment, someTerm, type Term, variablesOf } from "@minigql/typechecker/internal";
import { type Batch, pick, rowNumbers } from "../../batches/batch.js";
import { wrongKind } from "../../batches/vectors.js";
import { compileArgs, type Kernel } from "../../kernels/kernel.js";
import { compileCondition } from "../../kernels/selection.js";
import { EdgeReader, type End } from "../../neighbours/edge-reader.js";
import type { Context } from "../../runtime/context.js";
import { tentatively } from "../../runtime/errors.js";
import { isNumber } from "../../values/equality.js";
import { MoveTable } from "./move-table.js";
import type { Moves } from "./moves.js";

/** Ways along a segment, as a column for each of its nodes and each of its edges, in the order of the search. */
interface Ways {
  readonly nodes: Int32Array[];
  readonly edges: Int32Array[];
}

/** Testing the moves from one node by themselves costs about as much as testing so many among all. */
const EDGES_PER_VISIT = 400;
const NODES_AT_ONCE = 256;

/** Follows one segment of a route, for one row at a time. */
export class Mover implements Moves<Batch> {
  /** How many edges a move has. */
  readonly length: number;
  /** By move of the latest `from`. Absent when moves cost nothing. */
  costs?: Float64Array;
  private readonly conditions: ((batch: Batch) => Int32Array)[];
  private readonly costKernels: Kernel[];
  /** Whether a move is one edge, with no condition and no cost. */
  readonly isPlain: boolean;
  readonly endsFrom: Moves<Batch>["endsFrom"];
  /** Whether the moves are single edges, and the same for every row. */
  private readonly canTabulate: boolean;
  private readonly moves = new Neighbours();
  private readers: EdgeReader[] = [];
  private version?: number;
  private visitsUntilTable = 0;
  private table?: MoveTable;

  constructor(
    readonly segment: Segment,
    private readonly origin: End,
    private readonly context: Context,
  ) {
    const { nodes, hops, conditions, costs } = segment;
    this.length = hops.length;
    this.conditions = conditions.map((condition) => compileCondition(condition, context));
    this.costKernels = compileArgs({ args: costs }, context);
    this.isPlain = this.length === 1 && conditions.length + costs.length === 0;
    this.endsFrom = this.isPlain ? undefined : (from, row) => this.allowed(this.waysFrom(from), row).nodes[this.length];
    const own = [...nodes, ...hops.map((hop) => hop.edge)].map((variable) => variable.slot);
    const bindsItem = (part: Term): number[] => ("item" in part ? [part.item.slot] : []);
    const reachesOut = (term: Term): boolean => {
      const known = [...own, ...bindsItem(term)];
      return (
        variablesOf(term).some(({ slot }) => !known.includes(slot)) ||
        someTerm(term, (part) => part.kind === "subquery" || (part.kind === "call" && !!FUNCTIONS[part.name].volatile))
      );
    };
    this.canTabulate = this.length === 1 && ![...conditions, ...costs].some(reachesOut);
  }

  /** Call it again once the graph may have changed. */
  open(): void {
    const { graph, version } = this.context;
    if (version === this.version) return;
    this.close();
    this.version = version;
    this.readers = this.inOrder(this.segment.hops).map((hop) => new EdgeReader(graph, hop, this.origin));
    const edgeCount = this.readers[0]?.csr?.edges.length ?? graph.edges.count;
    this.visitsUntilTable = this.canTabulate
      ? 1 + Math.ceil((edgeCount + graph.nodes.nextId) / EDGES_PER_VISIT)
      : Number.POSITIVE_INFINITY;
  }

  /** Lets go of what it has worked out. */
  close(): void {
    [this.version, this.table, this.costs, this.readers] = [undefined, undefined, undefined, []];
  }

  /** The moves from a node: the node that each ends at, and `length` edges for each. Valid until the next call. */
  from(node: number, row: Batch): Neighbours {
    if (this.isPlain) return this.readers[0].read(node);
    // The table also tests edges that the search may never meet, so it is given up if that fails.
    if (--this.visitsUntilTable === 0) this.table = tentatively(() => this.tabulate(row));
    if (this.table) {
      this.costs = this.table.costs;
      return this.table.from(node);
    }
    const { nodes, edges } = this.allowed(this.waysFrom(Int32Array.of(node)), row);
    this.moves.point(nodes[this.length], interleave(edges), 0, nodes[0].length);
    return this.moves;
  }

  private inOrder<Item>(items: readonly Item[]): readonly Item[] {
    return this.origin === "start" ? items : items.toReversed();
  }

  private waysFrom(origins: Int32Array): Ways {
    return this.readers.reduce((ways: Ways, reader) => extend(ways, reader), { nodes: [origins], edges: [] });
  }

  /** The ways that meet the conditions. It also sets their costs. */
  private allowed(ways: Ways, row: Batch): Ways {
    const all = row.repeat(0, ways.nodes[0].length);
    for (const [at, variable] of this.inOrder(this.segment.nodes).entries())
      all.bind(variable, { kind: "node", data: ways.nodes[at] });
    for (const [at, { edge }] of this.inOrder(this.segment.hops).entries())
      all.bind(edge, { kind: "edge", data: ways.edges[at] });
    const kept = this.conditions.reduce((batch, passing) => (batch.size > 0 ? batch.keep(passing(batch)) : batch), all);
    this.costs = kept.size > 0 && this.costKernels.length > 0 ? this.costsOf(kept) : undefined;
    if (kept === all) return ways;
    const rows = kept.originsIn(all);
    return {
      nodes: ways.nodes.map((column) => pick(column, rows)),
      edges: ways.edges.map((column) => pick(column, rows)),
    };
  }

  private tabulate(row: Batch): MoveTable {
    const { graph, clock } = this.context;
    const table = new MoveTable(graph.nodes.nextId);
    for (let first = 0; first < graph.nodes.nextId; first += NODES_AT_ONCE) {
      const { nodes, edges } = this.allowed(
        this.waysFrom(rowNumbers(Math.min(NODES_AT_ONCE, graph.nodes.nextId - first), first)),
        row,
      );
      table.add(nodes[0], nodes[1], edges[0], this.costs);
      clock.check();
    }
    return table.finish();
  }

  private costsOf(batch: Batch): Float64Array {
    return this.costKernels
      .map((kernel) => this.checkedCosts(kernel(batch)))
      .reduce((sums, costs) => sums.map((sum, at) => sum + costs[at]));
  }

  private checkedCosts(vector: Vector): Float64Array {
    if (isNumberVector(vector) && areNotNegative(vector.data)) return vector.data;
    return Float64Array.from(valuesOf(vector), (cost) => {
      if (!isNumber(cost) || Number.isNaN(cost)) throw wrongKind("`cost`", "a number", cost);
      if (cost < 0) throw new Fault("NegativeCost", `a cost cannot be negative, but one is ${formatValue(cost)}`);
      return Number(cost);
    });
  }
}

function areNotNegative(costs: Float64Array): boolean {
  for (let at = 0; at < costs.length; at++) if (!(costs[at] >= 0)) return false;
  return true;
}

function extend(ways: Ways, reader: EdgeReader): Ways {
  const origins = ways.nodes[ways.edges.length];
  let size = 0;
  for (let row = 0; row < origins.length; row++) size += reader.degree(origins[row]);
  const [rows, farNodes, farEdges] = [shortLivedInts(size), shortLivedInts(size), shortLivedInts(size)];
  for (let row = 0, filled = 0; row < origins.length; row++) {
    const { nodes, edges, start, end } = reader.read(origins[row]);
    for (let at = start; at < end; at++, filled++) {
      rows[filled] = row;
      farNodes[filled] = nodes[at];
      farEdges[filled] = edges[at];
    }
  }
  const repeated = (columns: readonly Int32Array[]): Int32Array[] => columns.map((column) => pick(column, rows));
  return { nodes: [...repeated(ways.nodes), farNodes], edges: [...repeated(ways.edges), farEdges] };
}

function interleave(columns: readonly Int32Array[]): Int32Array {
  const { length } = columns;
  return length === 1
    ? columns[0]
    : rowNumbers(length * (columns[0]?.length ?? 0)).map((at) => columns[at % length][Math.floor(at / length)]);
}
