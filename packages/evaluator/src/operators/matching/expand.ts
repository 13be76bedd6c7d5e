import { type Graph, type Neighbours, NONE } from "@minigql/graph/internal";
import type { Leg, StepOf } from "@minigql/planner/internal";
import type { Batch } from "../../batches/batch.js";
import { Extensions } from "../../batches/extensions.js";
import { idsOf } from "../../batches/vectors.js";
import { EdgeReader, otherEnd } from "../../neighbours/edge-reader.js";
import { nearEnd, nearIds } from "../../neighbours/intersection.js";
import { endOfRun, Probe } from "../../neighbours/probe.js";
import type { Context } from "../../runtime/context.js";
import { type Flow, type Stage, streaming } from "../../runtime/operator.js";

/** With fewer rows, each is looked up by itself. */
const FEWEST_PROBED = 16;

function addEachNode(found: Extensions, row: number, edges: Neighbours): void {
  for (let at = edges.start; at < edges.end; at = endOfRun(edges, at)) found.add(row, edges.nodes[at]);
}

/** Gives the row after the last that it has followed. */
function fill(found: Extensions, reader: EdgeReader, nears: Int32Array, first: number, skipsRepeats: boolean): number {
  let row = first;
  for (; row < nears.length && !found.isFull; row++) {
    if (skipsRepeats) addEachNode(found, row, reader.read(nears[row]));
    else found.addAll(row, reader.read(nears[row]));
  }
  return row;
}

function* outwards(leg: Leg, batch: Batch, graph: Graph): Flow {
  const reader = new EdgeReader(graph, leg, nearEnd(leg));
  const nears = nearIds(leg, batch);
  const found = new Extensions(batch, leg[otherEnd(nearEnd(leg))], leg.edge);
  for (let row = 0; row < batch.size; ) {
    row = fill(found, reader, nears, row, leg.tested && reader.mayRepeatNodes);
    yield found.flush();
  }
}

function changesIn(ids: Int32Array): number {
  let changes = 0;
  for (let row = 1; row < Math.min(ids.length, 256); row++) changes += +(ids[row] !== ids[row - 1]);
  return changes;
}

/** Finds the edges between two bound nodes, from the one that stays the same for longer. */
function between(leg: Leg, batch: Batch, graph: Graph): Batch {
  const ids = { start: idsOf(batch.column(leg.start), "node"), end: idsOf(batch.column(leg.end), "node") };
  const from = 2 * changesIn(ids.end) < changesIn(ids.start) ? "end" : "start";
  const [nears, fars] = [ids[from], ids[otherEnd(from)]];
  const reader = new EdgeReader(graph, leg, from);
  const probe =
    batch.size >= FEWEST_PROBED && (reader.csr || 2 * changesIn(nears) < Math.min(batch.size, 256))
      ? new Probe(graph, reader)
      : undefined;
  const found = new Extensions(batch, undefined, leg.edge);
  for (let row = 0; row < nears.length; row++) {
    if (fars[row] === NONE) continue;
    probe?.pointAt(nears[row]);
    probe?.expect(1);
    const edges = probe ? probe.edges : reader.readBetween(nears[row], fars[row]);
    const first = probe ? probe.find(fars[row]) : edges.start < edges.end ? edges.start : -1;
    if (first < 0) continue;
    for (let at = first, end = leg.tested ? first + 1 : endOfRun(edges, first); at < end; at++)
      found.add(row, fars[row], edges.edges[at]);
  }
  probe?.close();
  return found.flush();
}

/** Follows one edge from a bound node. */
export function expand(leg: StepOf<"Expand">, { graph }: Context): Stage {
  return streaming((batch) =>
    leg.bound.start && leg.bound.end ? [between(leg, batch, graph)] : outwards(leg, batch, graph),
  );
}
