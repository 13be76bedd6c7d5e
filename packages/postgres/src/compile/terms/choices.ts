// Logic and choices. Each works out an operand only where the embedded engine does, if that operand can fail.
import type { TermOf } from "@minigql/typechecker/internal";
import { firstOf, isThere, type Lanes, merged } from "../sql/lanes.js";

export interface Operand {
  readonly sql: string;
  readonly mayFail: boolean;
}

export function logical(operator: TermOf<"logical">["operator"], operands: readonly Operand[]): string {
  const sqls = operands.map(({ sql }) => sql);
  if (operator === "xor") return sqls.reduce((left, right) => `(${left} <> ${right})`);
  const whole = `(${sqls.join(` ${operator.toUpperCase()} `)})`;
  const last = operands.findLastIndex(({ mayFail }) => mayFail);
  if (last < 0) return whole;
  const decisive = String(operator === "or");
  const shortcuts = sqls.slice(0, last).map((sql) => `WHEN (${sql}) IS ${decisive} THEN ${decisive}`);
  return shortcuts.length === 0 ? whole : `CASE ${shortcuts.join(" ")} ELSE ${whole} END`;
}

/** The result of the first condition that holds. There is one more result than there are conditions. */
export function choice(conditions: readonly string[], results: readonly Lanes[]): Lanes {
  if (conditions.length === 0) return results[0];
  return merged(results, (sqls) => {
    const branches = conditions.map((condition, at) => `WHEN ${condition} THEN ${sqls[at]}`);
    return `CASE ${branches.join(" ")} ELSE ${sqls.at(-1)} END`;
  });
}

export function coalesce(args: readonly Lanes[]): Lanes {
  const lanes = merged(args, firstOf);
  if (lanes.length > 1) return choice(args.slice(0, -1).map(isThere), args);
  return lanes.map((lane) => ({ ...lane, isPresent: args.some((arg) => isThere(arg) === "true") }));
}
