import { firstInts, type Graph, gather, NONE, shortLivedInts } from "@minigql/graph/internal";
import type { Leg, StepOf } from "@minigql/planner/internal";
import { BATCH_SIZE, type Batch } from "../../batches/batch.js";
import { idsOf } from "../../batches/vectors.js";
import { countsVector, weightsOf } from "../../batches/weights.js";
import { EdgeReader } from "../../neighbours/edge-reader.js";
import { nearEnd, nearIds } from "../../neighbours/intersection.js";
import { endOfRun } from "../../neighbours/probe.js";
import type { Context } from "../../runtime/context.js";
import { type Flow, NO_SIGNALS, type Operator, type Signal, type Stage } from "../../runtime/operator.js";

function addAlong(leg: Leg, batch: Batch, weights: Float64Array | undefined, sums: Float64Array, graph: Graph): void {
  const reader = new EdgeReader(graph, leg, nearEnd(leg));
  const nears = nearIds(leg, batch);
  const skipsRepeats = leg.tested && reader.mayRepeatNodes;
  for (let row = 0; row < nears.length; row++) {
    const edges = reader.read(nears[row]);
    const { nodes, start, end } = edges;
    const weight = weights ? weights[row] : 1;
    if (skipsRepeats) for (let at = start; at < end; at = endOfRun(edges, at)) sums[nodes[at]] += weight;
    else for (let at = start; at < end; at++) sums[nodes[at]] += weight;
  }
}

/** Adds up the weights of each node. A row without a node is dropped, as an edge is to be followed from it. */
class Collapse implements Operator {
  private sums?: Float64Array;

  constructor(
    private readonly step: StepOf<"Collapse">,
    private readonly seed: Batch,
    private readonly graph: Graph,
  ) {}

  push(batch: Batch): readonly Signal[] {
    const { node, via, weight } = this.step;
    this.sums ??= new Float64Array(this.graph.nodes.nextId);
    const { sums } = this;
    const weights = weightsOf(batch, weight.isBound ? weight.variable : undefined);
    if (via) addAlong(via, batch, weights, sums, this.graph);
    else {
      const ids = idsOf(batch.column(node), "node");
      for (let row = 0; row < ids.length; row++) if (ids[row] !== NONE) sums[ids[row]] += weights ? weights[row] : 1;
    }
    return NO_SIGNALS;
  }

  *finish(): Flow {
    const { step, sums } = this;
    for (let first = 0; sums && first < sums.length; first += BATCH_SIZE) {
      const data = nodesWithWeight(sums, first, Math.min(sums.length, first + BATCH_SIZE));
      const weights = countsVector(gather({ kind: "int", data: sums }, data).data as Float64Array);
      yield this.seed
        .repeat(0, data.length)
        .bind(step.node, { kind: "node", data })
        .bind(step.weight.variable, weights);
    }
  }
}

function nodesWithWeight(sums: Float64Array, first: number, end: number): Int32Array {
  const nodes = shortLivedInts(end - first);
  let count = 0;
  for (let node = first; node < end; node++) if (sums[node] > 0) nodes[count++] = node;
  return firstInts(nodes, count);
}

export function collapse(step: StepOf<"Collapse">, { graph }: Context): Stage {
  return (seed) => new Collapse(step, seed, graph);
}
