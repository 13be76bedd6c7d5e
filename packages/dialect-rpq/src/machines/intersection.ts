import type { Machine } from "./machine.js";
import { answersInRight, product, type Work } from "./product.js";

/** An intersection that is built only if its own vertices or edges are asked for. */
export interface Intersection {
  readonly kind: "intersection";
  readonly left: GraphValue;
  readonly right: GraphValue;
  readonly isLoaded: boolean;
  /** The operand, however deep, that `get_reachable` answers in. */
  readonly subject: Machine;
  built?: Machine;
}

export type GraphValue = Machine | Intersection;

export function subjectOf(graph: GraphValue): Machine {
  return graph.kind === "machine" ? graph : graph.subject;
}

export function intersection(left: GraphValue, right: GraphValue): Intersection {
  const subject = subjectOf(answersInRight(left, right) ? right : left);
  return { kind: "intersection", left, right, isLoaded: left.isLoaded || right.isLoaded, subject };
}

/** The machines whose intersection a graph is, each once. */
export function factorsOf(graph: GraphValue): Machine[] {
  const parts = new Set([graph]);
  for (const part of parts) if (part.kind === "intersection") parts.add(part.left).add(part.right);
  return [...parts].filter((part) => part.kind === "machine");
}

export function* build(graph: GraphValue): Work<Machine> {
  const ready = (part: GraphValue): Machine | undefined => (part.kind === "machine" ? part : part.built);
  const pending = [graph];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === "machine" || part.built) continue;
    const [left, right] = [ready(part.left), ready(part.right)];
    if (left && right) part.built = yield* product(left, right);
    else pending.push(part, part.left, part.right);
    yield;
  }
  return ready(graph) as Machine;
}
