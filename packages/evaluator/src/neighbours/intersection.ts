import type { Graph, Neighbours } from "@minigql/graph/internal";
import type { Leg } from "@minigql/planner/internal";
import type { Batch } from "../batches/batch.js";
import { idsOf } from "../batches/vectors.js";
import { EdgeReader, type End } from "./edge-reader.js";
import { endOfRun, Probe, positionIn } from "./probe.js";

/** Past this ratio of the two lists' lengths, the short one is searched for in the long one. */
const LOPSIDED = 16;

export function nearEnd({ bound }: Pick<Leg, "bound">): End {
  return bound.start ? "start" : "end";
}

export function nearIds(leg: Leg, batch: Batch): Int32Array {
  return idsOf(batch.column(leg[nearEnd(leg)]), "node");
}

/** The nodes that two legs both lead to, row by row. Close it when done. */
export class Intersection {
  /** It has the edges of the second leg. */
  readonly probe: Probe;
  private readonly reader: EdgeReader;
  private readonly nears: Int32Array;
  private readonly anchors: Int32Array;

  constructor([first, second]: readonly [Leg, Leg], batch: Batch, graph: Graph) {
    this.reader = new EdgeReader(graph, first, nearEnd(first));
    this.probe = new Probe(graph, new EdgeReader(graph, second, nearEnd(second)));
    [this.nears, this.anchors] = [nearIds(first, batch), nearIds(second, batch)];
  }

  get mayRepeatNodes(): boolean {
    return this.reader.mayRepeatNodes || this.probe.reader.mayRepeatNodes;
  }

  /** Calls `take` with the first position in each list of each node that both have. */
  forEach(row: number, take: (edges: Neighbours, position: number, anchorPosition: number) => void): void {
    const { probe } = this;
    const edges = this.open(row);
    if (edges.end - edges.start > LOPSIDED * probe.size) {
      for (let at = probe.edges.start; at < probe.edges.end; at = endOfRun(probe.edges, at)) {
        const position = positionIn(edges, probe.edges.nodes[at]);
        if (position >= 0) take(edges, position, at);
      }
      return;
    }
    probe.expect(edges.end - edges.start);
    const { nodes, start, end } = edges;
    for (let at = start; at < end; at++) {
      const position = probe.find(nodes[at]);
      if (position >= 0 && (at === start || nodes[at - 1] !== nodes[at])) take(edges, at, position);
    }
  }

  /** How many nodes both lists have. No node may be in either twice. */
  countPlain(row: number): number {
    const { probe } = this;
    const edges = this.open(row);
    const { nodes, start, end } = edges;
    let count = 0;
    if (end - start > LOPSIDED * probe.size) {
      for (let at = probe.edges.start; at < probe.edges.end; at++)
        count += +(positionIn(edges, probe.edges.nodes[at]) >= 0);
      return count;
    }
    probe.expect(end - start);
    const { marks } = probe;
    if (marks) for (let at = start; at < end; at++) count += +(marks[nodes[at]] !== 0);
    else for (let at = start; at < end; at++) count += +(probe.find(nodes[at]) >= 0);
    return count;
  }

  private open(row: number): Neighbours {
    this.probe.pointAt(this.anchors[row]);
    return this.reader.read(this.nears[row]);
  }
}
