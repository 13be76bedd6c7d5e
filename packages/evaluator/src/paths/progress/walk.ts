import type { Graph } from "@minigql/graph";
import type { Mover } from "../moves/mover.js";
import type { Found, Search } from "../search.js";

/** A path that grows and shrinks at its end, and keeps to a restrictor. */
export class Walk {
  readonly edges: number[] = [];
  readonly movers: Mover[] = [];
  private readonly nodes: number[];
  /** Its edges if it is a trail, and its nodes if it is acyclic. */
  private readonly used = new Set<number>();

  constructor(
    from: number,
    private readonly restrictor: Search["restrictor"],
    private readonly graph: Graph,
  ) {
    this.nodes = [from];
    if (restrictor === "acyclic") this.used.add(from);
  }

  /** Gives false, and stays as it was, if the restrictor forbids the move. */
  extend(mover: Mover, edges: ArrayLike<number>, first: number): boolean {
    const before = this.edges.length;
    for (let hop = 0; hop < mover.length; hop++) {
      if (this.step(edges[first + hop])) continue;
      this.cutEdges(before);
      return false;
    }
    this.movers.push(mover);
    return true;
  }

  /** Goes back to its first so many moves. */
  cut(moves: number): void {
    while (this.movers.length > moves) this.cutEdges(this.edges.length - (this.movers.pop() as Mover).length);
  }

  step(edge: number): boolean {
    const { restrictor, nodes, used } = this;
    if (restrictor !== "walk") {
      const source = this.graph.edges.sourceOf(edge);
      const node = source === nodes[nodes.length - 1] ? this.graph.edges.targetOf(edge) : source;
      if (used.has(restrictor === "trail" ? edge : node)) return false;
      used.add(restrictor === "trail" ? edge : node);
      nodes.push(node);
    }
    this.edges.push(edge);
    return true;
  }

  private cutEdges(length: number): void {
    while (this.edges.length > length) {
      const edge = this.edges.pop() as number;
      if (this.restrictor === "walk") continue;
      const node = this.nodes.pop() as number;
      this.used.delete(this.restrictor === "trail" ? edge : node);
    }
  }
}

export function keepsToRestrictor({ edges }: Found, { from, restrictor, graph }: Search): boolean {
  if (restrictor === "walk") return true;
  const walk = new Walk(from, restrictor, graph);
  return edges.every((edge) => walk.step(edge));
}
