import { didYouMean, type Span } from "@minigql/diagnostics";
import type { Checker } from "../checker.js";
import type { Parameter, Signature } from "../functions/signature.js";
import { AGGREGATES, FUNCTIONS, findAggregate, findFunction } from "../functions/table.js";
import type { Term } from "../typed/terms.js";
import { INVALID, mayBe, nullableWith, printType, type Type, withoutNull } from "../types/type.js";
import { checkExpression, checkPredicate, type ExpressionOf } from "./expression.js";
import { type AggregateExpression, alternatives, expectParameter, type Site } from "./site.js";

export function parameterAt({ parameters }: Signature, position: number): Parameter {
  return parameters[Math.min(position, parameters.length - 1)];
}

/** What is said, before or while a query runs, of an argument of the wrong kind. */
export function wrongArgument(name: string, { accepts, name: parameter }: Parameter, found: string): string {
  return `\`${name}\` expects ${accepts === "any" ? "any value" : alternatives(accepts)} as its \`${parameter}\`, but found ${found}`;
}

export function wrongArgumentCount(name: string, least: number, most: number, found: number): string {
  const range = least === most ? `${least}` : Number.isFinite(most) ? `${least} to ${most}` : `at least ${least}`;
  return `\`${name}\` takes ${range} argument${range.endsWith(" 1") || range === "1" ? "" : "s"}, but has ${found}`;
}

/** The type of a call's result where no argument is null. */
export function applySignature(
  name: string,
  signature: Signature,
  args: readonly Term[],
  span: Span,
  checker: Checker,
): Type {
  const { parameters, returns } = signature;
  const least = parameters.filter((parameter) => !parameter.optional).length;
  const most = parameters.at(-1)?.repeats ? Number.POSITIVE_INFINITY : parameters.length;
  if (args.length < least || args.length > most) {
    const message = wrongArgumentCount(name, least, most, args.length);
    return checker.error(span, "InvalidNumberOfArguments", message, `as in \`${signature.example}\``).type;
  }
  const types = args.map((arg, at) => {
    const { type, span } = arg;
    const parameter = parameterAt(signature, at);
    if (parameter.accepts !== "any") expectParameter(arg, parameter.accepts, checker);
    if (parameter.accepts === "any" || parameter.accepts.some((kind) => mayBe(type, kind))) return type;
    const code = (signature.codeAlsoAtCompileTime && signature.runtimeCode) || "InvalidArgumentType";
    return checker.error(span, code, wrongArgument(name, parameter, printType(type))).type;
  });
  if (types.some((type) => type.kind === "invalid")) return INVALID;
  return typeof returns === "function" ? returns(signature.takesNull ? types : types.map(withoutNull)) : returns;
}

export function checkAggregate(call: AggregateExpression, site: Site): Term {
  const name = call.kind === "call" ? call.name.text : "count";
  const hint = "aggregate in `with` or `return`, give the result a name, and use that";
  return (
    site.aggregate?.(call) ??
    site.checker.error(call.span, "InvalidAggregation", `the aggregate \`${name}\` cannot stand here`, hint)
  );
}

export function checkCall(call: ExpressionOf<"call">, site: Site): Term {
  const { checker } = site;
  const { text } = call.name;
  if (findAggregate(text)) return checkAggregate(call, site);
  const name = findFunction(text);
  if (name === "exists" && call.args.length === 1 && call.args[0].kind === "pattern")
    return checkPredicate(call.args[0], site);
  const args = call.args.map((arg) => checkExpression(arg, site));
  if (!name) {
    const hint = didYouMean(text, [...Object.keys(FUNCTIONS), ...Object.keys(AGGREGATES)]);
    return checker.error(call.name.span, "UnknownFunction", `there is no function \`${text}\``, hint);
  }
  if (call.distinct)
    checker.error(call.span, "InvalidAggregation", `\`distinct\` is for aggregates, and \`${name}\` is none`);
  if (FUNCTIONS[name].volatile) checker.volatileCalls++;
  if (name === "cost" && args[0]?.type.kind === "path" && !args[0].type.cost) {
    return checker.error(
      call.span,
      "InvalidArgumentType",
      "only a path that is matched with `cheapest` has a cost",
      "`length` counts its edges",
    );
  }
  const type = applySignature(name, FUNCTIONS[name], args, call.span, checker);
  return {
    kind: "call",
    name,
    args,
    type: FUNCTIONS[name].takesNull
      ? type
      : nullableWith(
          type,
          args.map((arg) => arg.type),
        ),
    span: call.span,
  };
}
