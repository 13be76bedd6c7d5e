import { IntList, NONE } from "@minigql/graph";
import { TICK } from "../runtime/operator.js";
import { type Search, STEPS_PER_TICK } from "./search.js";

export interface Reached {
  readonly node: number;
  readonly distance: number;
}

/** A breadth-first search that remembers how it got to each node. */
export class BreadthFirst {
  /** By the position of a node among the marks: the newest link that leads to it. */
  private readonly lastLinks = new IntList();
  /** Three numbers for each link: its edge, the position of the node that it comes from, and the link before it. */
  private readonly links = new IntList();

  constructor(
    private readonly search: Search,
    /** Whether to remember every shortest way to a node, or only the first. */
    private readonly keepsAll: boolean,
    private readonly bannedEdge: number = NONE,
  ) {}

  /** The nodes at which a path may end, nearest first. */
  *run(): Generator<Reached | typeof TICK, void, undefined> {
    const { marks, from, to, max } = this.search;
    marks.reset();
    marks.add(from);
    this.lastLinks.push(NONE);
    for (let distance = 0, levelStart = 0; levelStart < marks.nodes.length; distance++) {
      const levelEnd = marks.nodes.length;
      if (to !== NONE && marks.positionOf(to) >= 0) return yield { node: to, distance };
      if (to === NONE) for (let at = levelStart; at < levelEnd; at++) yield { node: marks.nodes.data[at], distance };
      if (distance >= max) return;
      for (let at = levelStart; at < levelEnd; at++) {
        this.visit(at, levelEnd);
        if (at % STEPS_PER_TICK === 0) yield TICK;
        if (!this.keepsAll && to !== NONE && marks.positionOf(to) >= 0) break;
      }
      levelStart = levelEnd;
    }
  }

  /** The edges of each remembered path to a node that has been reached. */
  *pathsTo(node: number): Generator<number[]> {
    const { lastLinks, links } = this;
    const chosen: number[] = [];
    for (let link = lastLinks.data[this.search.marks.positionOf(node)]; ; ) {
      for (; link !== NONE; link = lastLinks.data[links.data[link + 1]]) chosen.push(link);
      yield chosen.map((step) => links.data[step]).reverse();
      while (link === NONE && chosen.length > 0) link = links.data[(chosen.pop() as number) + 2];
      if (link === NONE) return;
    }
  }

  private visit(position: number, levelEnd: number): void {
    const { marks, stepper } = this.search;
    const { lastLinks, links } = this;
    const { nodes, edges, start, end } = stepper.from(marks.nodes.data[position]);
    for (let at = start; at < end; at++) {
      if (edges[at] === this.bannedEdge) continue;
      if (marks.add(nodes[at])) lastLinks.push(NONE);
      else if (!this.keepsAll || marks.positionOf(nodes[at]) < levelEnd) continue;
      const reached = marks.positionOf(nodes[at]);
      links.push(edges[at]);
      links.push(position);
      links.push(lastLinks.data[reached]);
      lastLinks.data[reached] = links.length - 3;
    }
  }
}
