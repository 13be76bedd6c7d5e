import type { Aggregate, Term } from "../checking/terms.js";

/** A SUM that can only grow, and the most that HAVING allows it. A search need not look beyond that. */
export interface Budget {
  readonly sum: Aggregate;
  readonly most: number;
}

/** A budget is kept in floats and only spares work, so it leaves room for their rounding. */
const SLACK = 1 + 1e-6;

function isNeverNegative(term: Term): boolean {
  if (term.kind === "property") return term.property.isNeverNegative;
  if (term.kind === "IF") return term.operands.slice(1).every(isNeverNegative);
  if (term.kind === "arithmetic") return !term.operators.includes("-") && term.operands.every(isNeverNegative);
  // A minus sign is no part of a constant.
  return term.kind === "constant";
}

export function budgetOf(item: Term): Budget | undefined {
  if (item.kind !== "comparison" || !["<", "<=", "=", ">=", ">"].includes(item.operator)) return undefined;
  const isTurned = item.operator.startsWith(">") || (item.operator === "=" && item.operands[0].kind === "constant");
  const [sum, limit] = isTurned ? item.operands.toReversed() : item.operands;
  if (sum.kind !== "aggregate" || sum.fold !== "SUM" || limit.kind !== "constant") return undefined;
  return isNeverNegative(sum.operands[0]) ? { sum, most: Number(limit.value) * SLACK } : undefined;
}
