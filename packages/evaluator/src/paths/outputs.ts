import { Fault } from "@minigql/diagnostics";
import { EdgeRef, type Graph, NodeRef, PathRef, type Value } from "@minigql/graph";
import { outputsOf, type PathSearch, type Variable } from "@minigql/typechecker/internal";
import type { End } from "../neighbours/edge-reader.js";
import { pathAlong } from "../values/paths.js";
import type { Mover } from "./moves/mover.js";
import type { Found } from "./search.js";

/** Turns the paths that a search finds into the values of its far end and its outputs. */
export class PathOutputs {
  readonly variables: readonly Variable[];

  constructor(
    private readonly search: PathSearch,
    private readonly origin: End,

    private readonly graph: Graph,
  ) {
    this.variables = [origin === "start" ? search.end : search.start, ...outputsOf(search)];
  }

  valuesOf(found: Found, from: number): Value[] {
    const { search } = this;
    const values: Value[] = [new NodeRef(found.node)];
    if (this.variables.length === 1) return values;
    const isForward = this.origin === "start";
    const path = pathAlong(
      isForward ? from : found.node,
      isForward ? found.edges.slice() : found.edges.toReversed(),
      this.graph,
    );
    const movers = isForward ? found.movers : found.movers.toReversed();
    for (const variable of search.captures) values.push(captured(variable, path, movers));
    if (search.edges) values.push(path.edges.map((id) => new EdgeRef(id)));
    if (search.path)
      values.push(search.goal === "cheapest" ? new PathRef(path.nodes, path.edges, this.costOf(found)) : path);
    return values;
  }

  private costOf({ cost }: Found): bigint | number {
    const type = this.search.path?.type;
    const kind = type?.kind === "path" ? type.cost?.kind : undefined;
    // Where the costs have no one static type, a whole total is an int.
    if (kind === "float" || (kind !== "int" && !Number.isSafeInteger(cost))) return cost;
    if (Number.isSafeInteger(cost)) return BigInt(cost);
    throw new Fault(
      "IntegerOverflow",
      "integer overflow: int costs are added exactly only up to 2^53",
      "make them floats with `toFloat`",
    );
  }
}

function captured(variable: Variable, { nodes, edges }: PathRef, movers: readonly Mover[]): Value {
  const elements: Value[] = [];
  let first = 0;
  for (const { segment, length } of movers) {
    for (const { from, into } of segment.captures) {
      if (into.slot !== variable.slot) continue;
      const hop = segment.hops.findIndex(({ edge }) => edge.slot === from.slot);
      elements.push(
        hop >= 0
          ? new EdgeRef(edges[first + hop])
          : new NodeRef(nodes[first + segment.nodes.findIndex(({ slot }) => slot === from.slot)]),
      );
    }
    first += length;
  }
  return variable.type.kind === "list" ? elements : elements[0];
}
