import { malformed } from "../reading/drafts.js";

/** A few lines that join two large subgraphs would otherwise fill the memory. */
const MOST_IMPLIED_EDGES = 2_000_000;

export interface Id {
  readonly text: string;
  readonly isHtml?: boolean;
}

/** Never changed, so that elements can share one. */
export type Attributes = ReadonlyMap<string, Id>;

export const NO_ATTRIBUTES: Attributes = new Map();

export interface DotNode {
  readonly name: string;
  readonly line: number;
  attributes: Attributes;
  cluster?: string;
}

export interface End {
  readonly node: DotNode;
  readonly port?: string;
}

export interface DotEdge {
  readonly tail: DotNode;
  readonly head: DotNode;
  readonly line: number;
  attributes: Attributes;
}

export function merged(earlier: Attributes, later: Attributes): Attributes {
  if (earlier.size === 0 || later.size === 0) return earlier.size === 0 ? later : earlier;
  return new Map([...earlier, ...later]);
}

/** The graph or a subgraph. */
export class Scope {
  readonly members = new Set<DotNode>();
  readonly cluster: string | undefined;
  private readonly own = { node: NO_ATTRIBUTES, edge: NO_ATTRIBUTES };
  private readonly named = new Map<string, Scope>();

  constructor(
    readonly parent?: Scope,
    name = "",
  ) {
    this.cluster = name.startsWith("cluster") ? name : parent?.cluster;
  }

  /** A name that is used again opens the same subgraph. */
  subgraph(name: string | undefined): Scope {
    if (name === undefined) return new Scope(this);
    const scope = this.named.get(name) ?? new Scope(this, name);
    this.named.set(name, scope);
    return scope;
  }

  defaults(element: "node" | "edge"): Attributes {
    return merged(this.parent?.defaults(element) ?? NO_ATTRIBUTES, this.own[element]);
  }

  addDefaults(element: "node" | "edge", attributes: Attributes): void {
    this.own[element] = merged(this.own[element], attributes);
  }
}

/** What a DOT file's statements add up to. Any statement may change an earlier element, so all are kept to the end. */
export class DotGraph {
  name = "";
  directed = true;
  strict = false;
  readonly settings = new Map<string, Id & { readonly line: number }>();
  readonly nodes = new Map<string, DotNode>();
  readonly edges: DotEdge[] = [];
  /** The line at which a second graph starts. */
  restLine?: number;
  private readonly identified = new Map<string, DotEdge>();
  private impliedEdges = 0;

  /** A node takes the defaults that hold where it is first mentioned. */
  mention(name: string, scope: Scope, line: number): DotNode {
    let node = this.nodes.get(name);
    if (!node) {
      node = { name, line, attributes: scope.defaults("node"), cluster: undefined };
      this.nodes.set(name, node);
    }
    if (scope.cluster !== undefined && !scope.members.has(node)) node.cluster = scope.cluster;
    for (let inner = scope; inner.parent; inner = inner.parent) inner.members.add(node);
    return node;
  }

  connect(tails: readonly End[], heads: readonly End[], scope: Scope, given: Attributes, line: number): void {
    this.impliedEdges += Math.max(0, tails.length * heads.length - 1);
    if (this.impliedEdges > MOST_IMPLIED_EDGES) {
      throw malformed(
        `the edges between subgraphs number more than ${MOST_IMPLIED_EDGES}`,
        "list the edges one by one",
      );
    }
    const all = merged(scope.defaults("edge"), given);
    for (const tail of tails) {
      for (const head of heads) {
        const ports = portsOf(tail, head);
        const identity = this.identityOf(tail.node, head.node, given);
        const earlier = identity === undefined ? undefined : this.identified.get(identity);
        if (earlier) {
          earlier.attributes = merged(earlier.attributes, merged(ports, given));
          continue;
        }
        const edge = { tail: tail.node, head: head.node, line, attributes: merged(all, ports) };
        this.edges.push(edge);
        if (identity !== undefined) this.identified.set(identity, edge);
      }
    }
  }

  /** In a strict graph, or with the same `key`, an edge between the same nodes is the same edge. */
  private identityOf(tail: DotNode, head: DotNode, given: Attributes): string | undefined {
    const key = this.strict ? "" : given.get("key")?.text;
    if (key === undefined) return undefined;
    const ends = [tail.name, head.name];
    return JSON.stringify([key, this.directed ? ends : ends.sort()]);
  }
}

function portsOf(tail: End, head: End): Attributes {
  if (tail.port === undefined && head.port === undefined) return NO_ATTRIBUTES;
  const ports = new Map<string, Id>();
  if (tail.port !== undefined) ports.set("tailport", { text: tail.port });
  if (head.port !== undefined) ports.set("headport", { text: head.port });
  return ports;
}
