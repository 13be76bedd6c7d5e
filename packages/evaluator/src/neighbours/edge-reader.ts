import { type Adjacency, type Csr, type Graph, IntList, Neighbours, NONE, type Side } from "@minigql/graph/internal";
import type { Connection } from "@minigql/typechecker/internal";
import { fitsLabels } from "../values/labels.js";

export type End = "start" | "end";

export function otherEnd(end: End): End {
  return end === "start" ? "end" : "start";
}

interface EdgeKind extends Pick<Connection, "direction"> {
  readonly labels?: Connection["labels"] | { readonly kind: "label"; readonly name: string };
}

interface Source {
  readonly adjacency: Adjacency;
  /** A loop is both outgoing and incoming, but matches once. */
  readonly skipsLoops: boolean;
}

/** Room for joining the edges of several sources. */
class Room {
  readonly nodes = new IntList();
  readonly edges = new IntList();
  readonly view = new Neighbours();

  /** Holds the edges of both, in the order of their far ends, but none of the second's that lead to `skipped`. */
  merge(left: Neighbours, right: Neighbours, skipped: number): Neighbours {
    const { nodes, edges } = this;
    nodes.length = 0;
    edges.length = 0;
    for (let first = left.start, second = right.start; first < left.end || second < right.end; ) {
      const takesLeft = second === right.end || (first < left.end && left.nodes[first] <= right.nodes[second]);
      const node = takesLeft ? left.nodes[first] : right.nodes[second];
      const edge = takesLeft ? left.edges[first++] : right.edges[second++];
      if (!takesLeft && node === skipped) continue;
      nodes.push(node);
      edges.push(edge);
    }
    this.view.point(nodes.data, edges.data, 0, nodes.length);
    return this.view;
  }
}

/** Reads the edges that fit a connection, going out from one of its ends. It serves while the graph holds still. */
export class EdgeReader {
  /** All the edges, where they are those of one adjacency with no recent change. */
  readonly csr?: Csr;
  private readonly sources: Source[] = [];
  private readonly first = new Neighbours();
  private readonly next = new Neighbours();
  private rooms?: [Room, Room];

  private readonly sides: readonly Side[];

  constructor(
    private readonly graph: Graph,
    { labels, direction }: EdgeKind,
    from: End,
  ) {
    const { edges } = graph;
    const names =
      labels?.kind === "label" ? [labels.name] : edges.labelsInUse().filter((name) => fitsLabels([name], labels));
    const along: Side = (direction === "right") === (from === "start") ? "outgoing" : "incoming";
    const sides: Side[] = direction === "either" ? ["outgoing", "incoming"] : [along];
    this.sides = sides;
    for (const name of names) {
      for (const side of sides) {
        const adjacency = edges.adjacency(name, side);
        if (adjacency) this.sources.push({ adjacency, skipsLoops: side !== sides[0] && edges.mayHaveLoops(name) });
      }
    }
    this.csr = this.sources.length === 1 ? this.sources[0].adjacency.settled() : undefined;
  }

  /** Whether two of the edges at a node can have the same far end. */
  get mayRepeatNodes(): boolean {
    return this.csr?.hasParallels ?? true;
  }

  /** The edges at a node, in the order of their far ends. They are valid until the next read. */
  read(node: number): Neighbours {
    const { csr, first } = this;
    if (!csr) return this.readEach(node, NONE);
    const at = node - csr.first;
    if (at >= 0 && at < csr.offsets.length - 1) first.point(csr.nodes, csr.edges, csr.offsets[at], csr.offsets[at + 1]);
    else first.end = first.start;
    return first;
  }

  readBetween(node: number, far: number): Neighbours {
    return this.readEach(node, far);
  }

  /** Where an edge leads from a node, whatever its label, or `NONE` if it does not lead from there that way. */
  farEnd(edge: number, node: number): number {
    const { edges } = this.graph;
    const isEither = this.sides.length > 1;
    if ((isEither || this.sides[0] === "outgoing") && edges.sourceOf(edge) === node) return edges.targetOf(edge);
    return (isEither || this.sides[0] === "incoming") && edges.targetOf(edge) === node ? edges.sourceOf(edge) : NONE;
  }

  /** How many edges `read` would give. */
  degree(node: number): number {
    const { sources, first } = this;
    if (this.csr || sources.some((source) => source.skipsLoops)) {
      const { start, end } = this.read(node);
      return end - start;
    }
    let degree = 0;
    for (let at = 0; at < sources.length; at++) {
      sources[at].adjacency.read(node, first);
      degree += first.end - first.start;
    }
    return degree;
  }

  private readEach(node: number, far: number): Neighbours {
    const { sources } = this;
    let all = this.first;
    all.end = all.start;
    for (let at = 0, room = 0; at < sources.length; at++) {
      const { adjacency, skipsLoops } = sources[at];
      const part = at === 0 ? all : this.next;
      if (far === NONE) adjacency.read(node, part);
      else adjacency.readBetween(node, far, part);
      if (at === 0 || part.start === part.end) continue;
      this.rooms ??= [new Room(), new Room()];
      all = this.rooms[room].merge(all, part, skipsLoops ? node : NONE);
      room = 1 - room;
    }
    return all;
  }
}
