import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../checker.js";
import { parameterAt, type Signature } from "../functions/signature.js";
import { FUNCTIONS, findAggregate, findFunction } from "../functions/table.js";
import { misplacedAggregate } from "../rules/aggregates/aggregate-is-projected.js";
import { expectArgumentCount } from "../rules/calls/argument-count.js";
import { expectArgument } from "../rules/calls/argument-has-kind.js";
import { expectArgumentType } from "../rules/calls/argument-has-type.js";
import { expectNoDistinct } from "../rules/calls/distinct-is-for-aggregates.js";
import { expectFieldKinds } from "../rules/calls/field-has-kind.js";
import { unknownFunction } from "../rules/calls/function-exists.js";
import { expectCostedPath } from "../rules/paths/cost-is-of-cheapest.js";
import type { Term } from "../typed/terms.js";
import { invalid } from "../typed/terms.js";
import { INVALID, nullableWith, type Type, withoutNull } from "../types/type.js";
import { checkExpression, checkPredicate, type ExpressionOf } from "./expression.js";
import type { AggregateExpression, Site } from "./site.js";

/** The type of a call's result where no argument is null. */
export function applySignature(
  name: string,
  signature: Signature,
  args: readonly Term[],
  span: Span,
  checker: Checker,
): Type {
  const { parameters, returns, example } = signature;
  if (!expectArgumentCount({ name, parameters, example }, args.length, span, checker)) return INVALID;
  for (const [at, arg] of args.entries()) expectFieldKinds(parameterAt(signature, at), arg, checker);
  const types = args
    .map((arg, at) => expectArgumentType(name, signature, at, arg, checker))
    .map((arg, at) => expectArgument(name, signature, at, arg, checker).type);
  if (types.some((type) => type.kind === "invalid")) return INVALID;
  return typeof returns === "function" ? returns(signature.takesNull ? types : types.map(withoutNull)) : returns;
}

export function checkAggregate(call: AggregateExpression, site: Site): Term {
  return site.aggregate?.(call) ?? site.checker.error(call.span, misplacedAggregate(call));
}

export function checkCall(call: ExpressionOf<"call">, site: Site): Term {
  const { checker } = site;
  const { text } = call.name;
  if (findAggregate(text)) return checkAggregate(call, site);
  const name = findFunction(text);
  if (name === "exists" && call.args.length === 1 && call.args[0].kind === "pattern")
    return checkPredicate(call.args[0], site);
  const args = call.args.map((arg) => checkExpression(arg, site));
  if (!name) return checker.error(call.name.span, unknownFunction(text));
  const { span } = call;
  const signature = FUNCTIONS[name];
  expectNoDistinct(name, call, checker);
  if (signature.volatile) checker.volatileCalls++;
  if (name === "cost" && !expectCostedPath(args[0], span, checker)) return invalid(span);
  if (signature.takesNull) for (const arg of args) checker.program.parameters.allowNull(arg);
  if (name === "coalesce") checker.program.parameters.expectAlike(args);
  const result = applySignature(name, signature, args, span, checker);
  const types = args.map((arg) => arg.type);
  return { kind: "call", name, args, type: signature.takesNull ? result : nullableWith(result, types), span };
}
