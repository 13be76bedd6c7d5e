import { limitReached, MOST } from "../limits.js";
import type { Linear } from "./linear.js";

/** `mix` is at most `most`. */
export interface Bound {
  readonly kind: "bound";
  readonly mix: Linear;
  readonly most: bigint;
}

interface Junction {
  readonly kind: "all" | "some";
  readonly parts: readonly Formula[];
  /** How many bounds it holds. */
  readonly size: number;
}

/** A condition on the totals of a walk. It needs no negation, as they are whole. */
export type Formula = boolean | Bound | Junction;

/** Its parts if it is that kind of junction, and otherwise itself. */
export function partsOf(formula: Formula, kind: Junction["kind"]): readonly Formula[] {
  if (typeof formula === "boolean") return formula === (kind === "all") ? [] : [formula];
  return formula.kind === kind ? formula.parts : [formula];
}

export function isBound(formula: Formula): formula is Bound {
  return typeof formula !== "boolean" && formula.kind === "bound";
}

export function requireFewCases(count: number): void {
  if (count > MOST.cases) throw limitReached("cases of a condition", MOST.cases, "use fewer IFs that test a SUM");
}

function junction(kind: Junction["kind"], formulas: readonly Formula[]): Formula {
  if (formulas.includes(kind === "some")) return kind === "some";
  const parts = formulas.flatMap((formula) => partsOf(formula, kind));
  if (parts.length <= 1) return parts[0] ?? kind === "all";
  const size = parts.reduce((sum, part) => sum + (typeof part === "boolean" || isBound(part) ? 1 : part.size), 0);
  requireFewCases(size);
  return { kind, parts, size };
}

export const all = (formulas: readonly Formula[]): Formula => junction("all", formulas);
export const some = (formulas: readonly Formula[]): Formula => junction("some", formulas);

export function not(formula: Formula): Formula {
  if (typeof formula === "boolean") return !formula;
  if (isBound(formula)) return { kind: "bound", mix: formula.mix.times(-1n), most: -formula.most - 1n };
  return junction(formula.kind === "all" ? "some" : "all", formula.parts.map(not));
}

export function atMostZero(linear: Linear): Formula {
  if (linear.parts.length === 0) return linear.constant.numerator <= 0n;
  const { mix, unit } = linear.split();
  return { kind: "bound", mix, most: linear.constant.negated().times(unit.inverted()).floor() };
}

export function boundsIn(formula: Formula): Bound[] {
  if (typeof formula === "boolean") return [];
  return isBound(formula) ? [formula] : formula.parts.flatMap(boundsIn);
}

export function holds(formula: Formula, totalOf: (mix: Linear) => bigint): boolean {
  if (typeof formula === "boolean") return formula;
  if (isBound(formula)) return totalOf(formula.mix) <= formula.most;
  const isMet = (part: Formula): boolean => holds(part, totalOf);
  return formula.kind === "all" ? formula.parts.every(isMet) : formula.parts.some(isMet);
}
