import type { Regex } from "@minigql/automata";
import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import { conditionAcrossParts } from "../../rules/paths/condition-stays-in-part.js";
import type { Matching, TypedBlock } from "../../typed/instructions.js";
import type { Hop, Segment } from "../../typed/path-search.js";
import { conjunctsOf, equality, labelCondition, type Term, type Variable, variablesOf } from "../../typed/terms.js";
import { EDGE } from "../../types/type.js";

type Link = Extract<Matching, { kind: "MatchEdge" | "MatchPath" }>;

/** Something that belongs with the elements from `first` to `last`. Node n has the place 2n, and link n 2n + 1. */
interface Placed<Item> {
  readonly item: Item;
  readonly first: number;
  readonly last: number;
}

export interface Cost {
  readonly edge: Variable;
  readonly value: Term;
}

/** Cuts one chain of nodes and links into segments, each as short as the conditions on it allow. */
class Chain {
  private readonly links: Link[];
  private readonly nodes: Variable[] = [];
  private readonly hops: (Hop | undefined)[] = [];
  private readonly places = new Map<number, number>();
  private readonly conditions: Term[] = [];
  /** By link: whether it shares a segment with the one before. */
  private readonly joined = new Set<number>();

  constructor(
    block: TypedBlock,
    private readonly span: Span,
    private readonly checker: Checker,
  ) {
    this.links = block.filter((instruction) => instruction.kind === "MatchEdge" || instruction.kind === "MatchPath");
    const matched = block.filter((instruction) => instruction.kind === "MatchNode");
    const own = new Set(matched.map(({ node }) => node.slot));
    for (const { node, labels, span } of matched) if (labels) this.conditions.push(labelCondition(node, labels, span));
    const nodes =
      this.links.length > 0
        ? [this.links[0].start, ...this.links.map((link) => link.end)]
        : matched.map(({ node }) => node);
    for (const [at, node] of nodes.entries()) this.nodes.push(this.place(node, own.has(node.slot), 2 * at));
    for (const [at, link] of this.links.entries()) {
      if (link.kind === "MatchPath") for (const { slot } of link.captures) this.places.set(slot, 2 * at + 1);
      const edge =
        link.kind === "MatchEdge" &&
        this.place(link.edge ?? checker.variable(undefined, EDGE), link.use !== "given", 2 * at + 1);
      this.hops.push(
        edge && link.kind === "MatchEdge" ? { edge, direction: link.direction, labels: link.labels } : undefined,
      );
    }
    for (const instruction of block)
      if (instruction.kind === "Where") this.conditions.push(...conjunctsOf(instruction.condition));
  }

  route(costs: readonly Cost[], captures: Segment["captures"]): Regex<Segment> {
    const waiting = {
      conditions: this.conditions.map((term) => this.placed(term, variablesOf(term), term.span)),
      costs: costs.map(({ edge, value }) => this.placed(value, [edge, ...variablesOf(value)], value.span)),
      captures: captures.map((capture) => this.placed(capture, [capture.from], this.span)),
    };
    /** Takes what belongs between two nodes. */
    const segment = (from: number, to: number): Segment => {
      const take = <Item>(items: Placed<Item>[]): Item[] => {
        const within = items.filter(({ first, last }) => first >= 2 * from && last <= 2 * to);
        for (const taken of within) items.splice(items.indexOf(taken), 1);
        return within.map(({ item }) => item);
      };
      const hops = this.hops.slice(from, to).filter((hop) => hop !== undefined);
      return {
        nodes: this.nodes.slice(from, to + 1),
        hops,
        conditions: take(waiting.conditions),
        costs: take(waiting.costs),
        captures: take(waiting.captures),
      };
    };
    const parts: Regex<Segment>[] = [];
    for (let at = 0; at <= this.links.length; ) {
      const link: Link | undefined = this.links[at];
      let end = link?.kind === "MatchEdge" ? at + 1 : at;
      while (end > at && this.joined.has(end)) end++;
      const letter = segment(at, end);
      if (end > at || letter.conditions.length + letter.captures.length > 0) parts.push({ kind: "letter", letter });
      if (link?.kind === "MatchPath") parts.push(link.route);
      at = Math.max(end, at + 1);
    }
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  }

  /** A variable that is bound outside, or earlier in the chain, is replaced by a new one that must equal it. */
  private place(variable: Variable, isOwn: boolean, place: number): Variable {
    const placed =
      isOwn && !this.places.has(variable.slot) ? variable : this.checker.variable(undefined, variable.type);
    if (placed !== variable) this.conditions.push(equality(placed, variable, this.span));
    this.places.set(placed.slot, place);
    return placed;
  }

  private placed<Item>(item: Item, variables: readonly Variable[], span: Span): Placed<Item> {
    const places = variables.flatMap(({ slot }) => this.places.get(slot) ?? []);
    const [first, last] = places.length > 0 ? [Math.min(...places), Math.max(...places)] : [0, 0];
    const [from, to] = [Math.floor(first / 2), Math.ceil(last / 2)];
    if (this.links.slice(from, to).some((link) => link.kind === "MatchPath")) {
      this.checker.error(span, conditionAcrossParts());
    } else for (let link = from + 1; link < to; link++) this.joined.add(link);
    return { item, first, last };
  }
}

/** The paths that a block matches, which is one chain of nodes, edges and quantified parts. */
export function routeOf(
  block: TypedBlock,
  costs: readonly Cost[],
  captures: Segment["captures"],
  span: Span,
  checker: Checker,
): Regex<Segment> {
  return new Chain(block, span, checker).route(costs, captures);
}
