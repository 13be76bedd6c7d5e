import type { AggregateCall, Term, TypedInstruction } from "@minigql/typechecker/internal";

type Aggregate = Extract<TypedInstruction, { kind: "Aggregate" }>;

/** `count(x)` is `count(*)` where `x` is never null and cannot fail, so that `x` need not be found. */
export function withRowCounts(aggregate: Aggregate, afterDelete: boolean): Aggregate {
  const isPresent = (term: Term): boolean => {
    if (term.kind === "attribute") return !afterDelete && term.whenUnset === "impossible" && isPresent(term.args[0]);
    return term.kind === "variable" && (term.type.kind === "node" || term.type.kind === "edge") && !term.type.nullable;
  };
  const counted = (call: AggregateCall): AggregateCall =>
    call.name === "count" && !call.distinct && call.args.every(isPresent) ? { ...call, args: [] } : call;
  return { ...aggregate, calls: aggregate.calls.map(counted) };
}
