import type { BlockBuilder } from "../../checker.js";
import { expectDistinctEdges } from "../../rules/paths/edge-is-used-once.js";
import type { Term } from "../../typed/terms.js";
import { joinAll } from "../../types/join.js";
import { BOOL, elementOf, endOf, labelsOf, type Type, withoutNull } from "../../types/type.js";
import type { InstructionOf } from "../block.js";

/** Up to this many edges are compared in pairs, each of which a plan can test as soon as it has both. */
const MOST_COMPARED_IN_PAIRS = 16;

function edgeIn(type: Type): Type {
  return withoutNull(type.kind === "list" ? elementOf(type) : type);
}

/** The type of a path from such a node along such edges, or lists of them. */
export function pathType(start: Type, links: readonly Type[], cost?: Type): Type {
  const edges = links.map(edgeIn);
  const node = joinAll([
    withoutNull(start),
    ...edges.flatMap((edge) => [endOf(edge, "source"), endOf(edge, "target")]),
  ]);
  return { kind: "path", node, edge: joinAll(edges), cost };
}

export function checkBindPath({ variable, start, edges, span }: InstructionOf<"BindPath">, out: BlockBuilder): void {
  const args = [start, ...edges].map((name) => out.read(name));
  const type = pathType(
    args[0].type,
    args.slice(1).map((arg) => arg.type),
  );
  out.emit({ kind: "Bind", variable: out.declareNew(variable, type), value: { kind: "path", args, type, span }, span });
}

function mayShareEdge(left: Term, right: Term): boolean {
  const [first, second] = [labelsOf(edgeIn(left.type)), labelsOf(edgeIn(right.type))];
  return !first || !second || first.some((label) => second.includes(label));
}

export function checkDistinctEdges({ edges, span }: InstructionOf<"DistinctEdges">, out: BlockBuilder): void {
  expectDistinctEdges(edges, out.checker);
  const terms = edges.map((name) => out.read(name));
  const pairs = (): Term[][] =>
    terms.flatMap((term, at) =>
      terms.slice(0, at).flatMap((earlier) => (mayShareEdge(earlier, term) ? [[earlier, term]] : [])),
    );
  for (const args of terms.length > MOST_COMPARED_IN_PAIRS ? [terms] : pairs()) {
    out.emit({ kind: "Where", condition: { kind: "distinctEdges", args, type: BOOL, span }, span });
  }
}

export function checkDistinctNodes({ path, span }: InstructionOf<"DistinctNodes">, out: BlockBuilder): void {
  out.emit({ kind: "Where", condition: { kind: "distinctNodes", args: [out.read(path)], type: BOOL, span }, span });
}
