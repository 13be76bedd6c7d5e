import { type Adjacency, type Graph, IntList, Neighbours, NONE, type Side } from "@minigql/graph";
import type { Connection } from "@minigql/typechecker";
import { fitsLabels } from "../values/labels.js";

export type End = "start" | "end";

export function otherEnd(end: End): End {
  return end === "start" ? "end" : "start";
}

/** Reads the edges that fit a connection, going out from one of its ends. It serves while the graph holds still. */
export class EdgeReader {
  private readonly sources: { adjacency: Adjacency; skipsLoops: boolean }[] = [];
  private readonly part = new Neighbours();
  private readonly joined = new Neighbours();
  private readonly nodes = new IntList();
  private readonly edges = new IntList();

  constructor({ edges }: Graph, { labels, direction }: Pick<Connection, "labels" | "direction">, from: End) {
    const names =
      labels?.kind === "label" ? [labels.name] : edges.labelsInUse().filter((name) => fitsLabels([name], labels));
    const along: Side = (direction === "right") === (from === "start") ? "outgoing" : "incoming";
    const sides: Side[] = direction === "either" ? ["outgoing", "incoming"] : [along];
    for (const name of names) {
      for (const [at, side] of sides.entries()) {
        const adjacency = edges.adjacency(name, side);
        // A loop is both outgoing and incoming, but matches once.
        if (adjacency) this.sources.push({ adjacency, skipsLoops: at > 0 });
      }
    }
  }

  /** Whether the edges that `read` gives are sorted by their far end. */
  get isSorted(): boolean {
    return this.sources.length <= 1;
  }

  /** The edges at a node, or those between it and `far`. They are valid until the next read. */
  read(node: number, far: number = NONE): Neighbours {
    const { sources, part, nodes, edges } = this;
    nodes.length = 0;
    edges.length = 0;
    for (let next = 0; next < sources.length; next++) {
      const { adjacency, skipsLoops } = sources[next];
      if (far === NONE) adjacency.read(node, part);
      else adjacency.readBetween(node, far, part);
      if (sources.length === 1) return part;
      for (let at = part.start; at < part.end; at++) {
        if (skipsLoops && part.nodes[at] === node) continue;
        nodes.push(part.nodes[at]);
        edges.push(part.edges[at]);
      }
    }
    this.joined.point(nodes.data, edges.data, 0, nodes.length);
    return this.joined;
  }
}
