import { IntList, NONE } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import type { Mover } from "../moves/mover.js";
import { type Frontier, Heap, Queue } from "../progress/frontier.js";
import type { Marks } from "../progress/marks.js";
import { type Found, type Search, STEPS_PER_TICK } from "../search.js";

/** A node at which a path may end, with the positions of the accepting states in which it was first reached. */
interface Reached {
  readonly node: number;
  readonly distance: number;
  readonly positions: number[];
}

/** Where a search begins, if not at the start of its route. */
interface Outset {
  readonly state: number;
  readonly segments: number;
  readonly bannedEdge: number;
}

/** A link holds the link before it, the position that it comes from, the index of its transition, and its edges. */
const [PREVIOUS, SOURCE, TRANSITION, EDGES] = [0, 1, 2, 3];

/** Visits each pair of a node and a state once, nearest first: by edges, or by cost. */
export class BestFirst {
  private readonly distances: number[] = [];
  private readonly segments = new IntList();
  private readonly lastLinks = new IntList();
  private readonly links = new IntList();
  private readonly frontier: Frontier;
  private readonly hasEmptyMoves: boolean;

  constructor(
    private readonly search: Search,
    private readonly marks: Marks,
    /** Which of the best ways to each pair to remember. */
    private readonly keeps: "one" | "all",
    private readonly outset: Outset = { state: 0, segments: 0, bannedEdge: NONE },
  ) {
    const lengths = new Set(
      search.automaton.flatMap(({ transitions }) => transitions.map(({ letter }) => letter.length)),
    );
    const isUniform = search.goal !== "cheapest" && lengths.size === 1 && !lengths.has(0);
    this.hasEmptyMoves = lengths.has(0);
    this.frontier = isUniform ? new Queue(this.distances) : new Heap();
  }

  /** The nodes at which a path may end, nearest first, up to a distance. */
  *run(farthest: number = Number.MAX_VALUE): Generator<Reached | typeof TICK, void, undefined> {
    const { search, marks, frontier, outset } = this;
    marks.reset(search.automaton.length);
    this.arrive(marks.mark(search.from, outset.state), 0, outset.segments);
    const ended =
      search.automaton.filter((state) => state.accepting).length > 1 ? new Map<number, Reached>() : undefined;
    // An infinite cost counts as never getting there.
    for (let visits = 0; frontier.nearest <= Math.min(farthest, Number.MAX_VALUE); ) {
      const distance = frontier.nearest;
      const level = this.takeLevel(distance);
      for (const reached of this.endsIn(level, distance, ended)) {
        yield reached;
        if (reached.node === search.to) return;
      }
      for (let at = 0; at < level.length; at++) {
        this.visit(level[at], false);
        if (++visits % STEPS_PER_TICK === 0) yield TICK;
      }
    }
  }

  /** Each remembered path to a node that has been reached. */
  *pathsTo({ node, distance, positions }: Reached): Generator<Found> {
    const { lastLinks, links } = this;
    for (const position of positions) {
      const chosen: number[] = [];
      for (let link = lastLinks.data[position]; ; ) {
        for (; link !== NONE; link = lastLinks.data[links.data[link + SOURCE]]) chosen.push(link);
        yield this.pathAlong(chosen, node, distance);
        while (link === NONE && chosen.length > 0) link = links.data[(chosen.pop() as number) + PREVIOUS];
        if (link === NONE) break;
      }
    }
  }

  /** One of the best paths to a node that has been reached. */
  firstPathTo({ node, distance, positions }: Reached): Found {
    const { lastLinks, links } = this;
    const chosen: number[] = [];
    for (let link = lastLinks.data[positions[0]]; link !== NONE; link = lastLinks.data[links.data[link + SOURCE]])
      chosen.push(link);
    return this.pathAlong(chosen, node, distance);
  }

  private pathAlong(backwards: readonly number[], node: number, cost: number): Found {
    const { data } = this.links;
    const edges: number[] = [];
    const movers: Mover[] = [];
    for (let at = backwards.length - 1; at >= 0; at--) {
      const link = backwards[at];
      const { letter } =
        this.search.automaton[this.marks.states.data[data[link + SOURCE]]].transitions[data[link + TRANSITION]];
      movers.push(letter);
      for (let hop = 0; hop < letter.length; hop++) edges.push(data[link + EDGES + hop]);
    }
    return { node, edges, movers, cost };
  }

  /** All positions at one distance. Moves without an edge add to them, so that all their ways are known. */
  private takeLevel(distance: number): number[] {
    const level: number[] = [];
    while (this.frontier.nearest === distance) {
      const position = this.frontier.take();
      if (this.distances[position] < distance) continue;
      level.push(position);
      if (this.hasEmptyMoves) this.visit(position, true);
    }
    return level;
  }

  /** `ended` has the nodes that have been reached before. With one accepting state, none is reached twice. */
  private endsIn(level: readonly number[], distance: number, ended?: Map<number, Reached>): Reached[] {
    const { marks, search } = this;
    const ends: Reached[] = [];
    for (const position of level) {
      const node = marks.nodes.data[position];
      if (!search.automaton[marks.states.data[position]].accepting || (search.to !== NONE && node !== search.to))
        continue;
      const earlier = ended?.get(node);
      if (earlier) earlier.positions.push(position);
      else {
        const reached = { node, distance, positions: [position] };
        ends.push(reached);
        ended?.set(node, reached);
      }
    }
    return ends;
  }

  private visit(position: number, withoutEdges: boolean): void {
    const { search, marks } = this;
    const { transitions } = search.automaton[marks.states.data[position]];
    for (let at = 0; at < transitions.length && this.segments.data[position] < search.mostSegments; at++) {
      if ((transitions[at].letter.length === 0) === withoutEdges)
        this.follow(position, at, transitions[at].letter, transitions[at].to);
    }
  }

  private follow(source: number, transition: number, mover: Mover, state: number): void {
    const { marks, distances, links, lastLinks, keeps } = this;
    const { goal, row } = this.search;
    const { nodes, edges, start, end } = mover.from(marks.nodes.data[source], row);
    const { length, costs } = mover;
    const base = distances[source] + (goal === "cheapest" ? 0 : length);
    for (let at = start; at < end; at++) {
      if (length > 0 && edges[at * length] === this.outset.bannedEdge) continue;
      const position = marks.mark(nodes[at], state);
      const distance = costs ? base + costs[at] : base;
      if (position === distances.length || distance < distances[position])
        this.arrive(position, distance, this.segments.data[source] + 1);
      else if (keeps !== "all" || distance > distances[position]) continue;

      const link = links.length;
      links.push(lastLinks.data[position]);
      links.push(source);
      links.push(transition);
      for (let hop = 0; hop < length; hop++) links.push(edges[at * length + hop]);
      lastLinks.data[position] = link;
    }
  }

  private arrive(position: number, distance: number, segments: number): void {
    if (position === this.distances.length) {
      this.lastLinks.push(NONE);
      this.segments.push(segments);
    }
    this.distances[position] = distance;
    this.lastLinks.data[position] = NONE;
    this.segments.data[position] = segments;
    this.frontier.add(position, distance);
  }
}
