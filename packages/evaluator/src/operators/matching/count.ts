import { firstInts, type Graph, NONE, shortLivedFloats, shortLivedInts } from "@minigql/graph/internal";
import type { Exceptions, Leg, StepOf } from "@minigql/planner/internal";
import type { Batch } from "../../batches/batch.js";
import { idsOf } from "../../batches/vectors.js";
import { countsVector, weightsOf } from "../../batches/weights.js";
import { EdgeReader } from "../../neighbours/edge-reader.js";
import { Intersection, nearEnd, nearIds } from "../../neighbours/intersection.js";
import { endOfRun, positionIn } from "../../neighbours/probe.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming } from "../../runtime/operator.js";
import { LabelTest } from "../../values/labels.js";

function countEdges(leg: Leg, test: LabelTest | undefined, batch: Batch, graph: Graph, counts: Float64Array): void {
  const reader = new EdgeReader(graph, leg, nearEnd(leg));
  const nears = nearIds(leg, batch);
  if (!test && !(leg.tested && reader.mayRepeatNodes)) {
    for (let row = 0; row < nears.length; row++) counts[row] = reader.degree(nears[row]);
    return;
  }
  for (let row = 0; row < nears.length; row++) {
    const edges = reader.read(nears[row]);
    for (let at = edges.start; at < edges.end; at = leg.tested ? endOfRun(edges, at) : at + 1)
      if (test?.passes(edges.nodes[at]) ?? true) counts[row]++;
  }
}

/** Takes off the edges that were counted but are excepted. Each goes only once, however many exceptions it meets. */
function takeOff(
  leg: Leg,
  except: Exceptions,
  test: LabelTest | undefined,
  batch: Batch,
  graph: Graph,
  counts: Float64Array,
): void {
  const reader = new EdgeReader(graph, leg, nearEnd(leg));
  const nears = nearIds(leg, batch);
  const nodes = except.nodes.map((node) => idsOf(batch.column(node), "node"));
  const edges = except.edges.map((edge) => idsOf(batch.column(edge), "edge"));
  const isAmong = (columns: readonly Int32Array[], end: number, row: number, id: number): boolean => {
    for (let at = 0; at < end; at++) if (columns[at][row] === id) return true;
    return false;
  };
  for (let column = 0; column < nodes.length; column++) {
    for (let row = 0; row < nears.length; row++) {
      const far = nodes[column][row];
      const list = reader.read(nears[row]);
      const first = positionIn(list, far);
      if (first >= 0 && !isAmong(nodes, column, row, far) && (test?.passes(far) ?? true))
        counts[row] -= leg.tested ? 1 : endOfRun(list, first) - first;
    }
  }
  const fits = new LabelTest(graph.edges, leg.labels);
  for (let column = 0; column < edges.length; column++) {
    for (let row = 0; row < nears.length; row++) {
      const edge = edges[column][row];
      const far = reader.farEnd(edge, nears[row]);
      if (far === NONE || !fits.passes(edge) || !(test?.passes(far) ?? true)) continue;
      if (!isAmong(edges, column, row, edge) && !isAmong(nodes, nodes.length, row, far)) counts[row]--;
    }
  }
}

function countShared(
  legs: readonly [Leg, Leg],
  test: LabelTest | undefined,
  batch: Batch,
  graph: Graph,
  counts: Float64Array,
): void {
  const both = new Intersection(legs, batch, graph);
  let row = 0;
  const take: Parameters<Intersection["forEach"]>[1] = (edges, position, anchorPosition) => {
    const ways = legs[0].tested ? 1 : endOfRun(edges, position) - position;
    const anchorWays = legs[1].tested ? 1 : endOfRun(both.probe.edges, anchorPosition) - anchorPosition;
    if (test?.passes(edges.nodes[position]) ?? true) counts[row] += ways * anchorWays;
  };
  if (test || both.mayRepeatNodes) for (; row < counts.length; row++) both.forEach(row, take);
  else for (let at = 0; at < counts.length; at++) counts[at] = both.countPlain(at);
  both.probe.close();
}

/** Keeps the rows that lead somewhere, each with the number of ways in which it does. */
export function count({ legs, farLabels, except, weight }: StepOf<"Count">, { graph }: Context): Stage {
  const test = farLabels && new LabelTest(graph.nodes, farLabels);
  return streaming((batch) => {
    const counts = shortLivedFloats(batch.size);
    if (legs.length === 1) countEdges(legs[0], test, batch, graph, counts);
    else countShared(legs, test, batch, graph, counts);
    if (except) takeOff(legs[0], except, test, batch, graph, counts);
    const before = weightsOf(batch, weight?.isBound ? weight.variable : undefined);
    const rows = shortLivedInts(batch.size);
    let size = 0;
    for (let row = 0; row < counts.length; row++) {
      const ways = counts[row];
      rows[size] = row;
      counts[size] = before ? before[row] * ways : ways;
      size += +(ways > 0);
    }
    const kept = size === batch.size ? batch.child() : batch.select(firstInts(rows, size));
    return [
      weight ? kept.bind(weight.variable, countsVector(size === batch.size ? counts : counts.subarray(0, size))) : kept,
    ];
  });
}
