import { spanning } from "@minigql/diagnostics";
import type { BinaryOperator, Expression, Link } from "@minigql/parser";
import { type Checker, invalid } from "../checker.js";
import type { Term } from "../typed/terms.js";
import { BOOL, INVALID, mayBe, printType } from "../types/type.js";
import { checkCondition, checkExpression, checkPredicate, type ExpressionOf } from "./expression.js";
import { binaryResult } from "./operator-types.js";
import { expectKind, type Site } from "./site.js";

const COMPARISONS: readonly BinaryOperator[] = ["=", "<>", "<", "<=", ">", ">="];

export function checkUnary({ operator, operand, span }: ExpressionOf<"unary">, site: Site): Term {
  if (operator === "not")
    return { kind: "unary", operator, args: [checkCondition(operand, "`not`", site)], type: BOOL, span };
  const value = checkExpression(operand, site);
  if (operator !== "-" && operator !== "+") return { kind: "unary", operator, args: [value], type: BOOL, span };
  const signed = expectKind(value, ["int", "float", "duration"], `\`${operator}\``, site.checker);
  return { kind: "unary", operator, args: [signed], type: signed.type, span };
}

export function checkLogical({ operator, operands, span }: ExpressionOf<"logical">, site: Site): Term {
  const args = operands.map((operand: Expression) => checkPredicate(operand, site));
  const misfits = args.filter((arg) => !mayBe(arg.type, "bool"));
  if (misfits.length === 0) return { kind: "logical", operator, args, type: BOOL, span };
  const shown = args.length === 2 ? args.filter((arg) => arg.type.kind !== "invalid") : misfits;
  const message = `\`${operator}\` expects bool operands, but found ${shown.map((arg) => printType(arg.type)).join(" and ")}`;
  return site.checker.error(misfits[0].span, "InvalidArgumentType", message);
}

function chainOf(args: readonly Term[], links: readonly Link[], checker: Checker): Term {
  let { type } = args[0];
  for (const [at, { operator, span }] of links.entries()) {
    const right = args[at + 1].type;
    const result = binaryResult(operator, type, right, checker.isStrict);
    if (!result) {
      const message = `\`${operator}\` cannot take ${printType(type)} and ${printType(right)}`;
      const mixesText = type.kind === "string" || right.kind === "string";
      checker.error(
        span,
        "InvalidArgumentType",
        message,
        mixesText && operator === "+" ? "`toString` makes text of a value" : undefined,
      );
    }
    type = result ?? INVALID;
    checker.usesRegularExpressions ||= operator === "=~";
  }
  const span = spanning(args[0].span, args[links.length].span);
  return type.kind === "invalid"
    ? invalid(span)
    : { kind: "chain", operators: links.map((link) => link.operator), args, type, span };
}

function isPlainRead(term: Term): boolean {
  return term.kind === "attribute"
    ? isPlainRead(term.args[0])
    : ["variable", "constant", "parameter"].includes(term.kind);
}

export function checkChain({ first, links, span }: ExpressionOf<"chain">, site: Site): Term {
  const { checker } = site;
  const args = [first, ...links.map((link) => link.operand)].map((operand) => checkExpression(operand, site));
  const isChained =
    links.length > 1 && checker.program.rules.comparisons === "chain" && COMPARISONS.includes(links[0].operator);
  if (!isChained) return chainOf(args, links, checker);
  const pairs = links.map((link, at) => chainOf(args.slice(at, at + 2), [link], checker));
  // A plan can test the pairs apart, which is worth reading a plain operand twice.
  if (args.slice(1, -1).every(isPlainRead)) return { kind: "logical", operator: "and", args: pairs, type: BOOL, span };
  return { kind: "comparisons", operators: links.map((link) => link.operator), args, type: BOOL, span };
}
