import { spanning } from "@minigql/diagnostics/internal";
import type { BinaryOperator, Expression, Link } from "@minigql/parser/internal";
import type { Checker } from "../checker.js";
import { expectBoolOperands } from "../rules/expressions/logic-takes-bools.js";
import { wrongOperands } from "../rules/expressions/operands-fit-operator.js";
import { expectKind } from "../rules/expressions/value-has-kind.js";
import type { Term } from "../typed/terms.js";
import { invalid } from "../typed/terms.js";
import {
  ANY,
  BOOL,
  elementOf,
  INVALID,
  isNumeric,
  isUnknown,
  listOf,
  NUMBER,
  nullableWith,
  STRING,
  type Type,
  withoutNull,
} from "../types/type.js";
import { checkCondition, checkExpression, checkPredicate, type ExpressionOf } from "./expression.js";
import { binaryResult } from "./operator-types.js";
import type { Site } from "./site.js";

const COMPARISONS: readonly BinaryOperator[] = ["=", "<>", "<", "<=", ">", ">="];

export function checkUnary({ operator, operand, span }: ExpressionOf<"unary">, site: Site): Term {
  const value = operator === "not" ? checkCondition(operand, "`not`", site) : checkExpression(operand, site);
  if (operator === "not")
    return { kind: "unary", operator, args: [value], type: nullableWith(BOOL, [value.type]), span };
  if (operator !== "-" && operator !== "+") {
    site.checker.program.parameters.allowNull(value);
    return { kind: "unary", operator, args: [value], type: BOOL, span };
  }
  const signed = expectKind(value, ["int", "float", "duration"], `\`${operator}\``, site.checker);
  return { kind: "unary", operator, args: [signed], type: signed.type, span };
}

export function checkLogical({ operator, operands, span }: ExpressionOf<"logical">, site: Site): Term {
  const { facts, program } = site.checker;
  const args = facts.scoped(() =>
    operands.map((operand: Expression) => {
      const arg = checkPredicate(operand, site);
      program.parameters.expect(arg, BOOL);
      // The next operand matters only if this one has not decided. If this one is null, the whole is nullable anyway.
      if (operator !== "xor") facts.assume(arg, operator === "and");
      return arg;
    }),
  );
  if (!expectBoolOperands(operator, args, site.checker)) return invalid(span);
  const types = args.map((arg) => arg.type);
  return { kind: "logical", operator, args, type: nullableWith(BOOL, types), span };
}

/** The type that a parameter must have beside an operand of the other type. */
function typeBeside(other: Type, operator: BinaryOperator, isLeft: boolean): Type {
  if (operator === "in")
    return isLeft ? withoutNull(elementOf(other)) : isUnknown(other) ? listOf(ANY) : listOf(withoutNull(other));
  if (["starts with", "ends with", "contains", "=~"].includes(operator)) return STRING;
  if (COMPARISONS.includes(operator)) return isNumeric(other) && operator !== "=" ? NUMBER : withoutNull(other);
  return isNumeric(other) || other.kind === "string" ? withoutNull(other) : ANY;
}

function chainOf(args: readonly Term[], links: readonly Link[], checker: Checker): Term {
  let { type } = args[0];
  for (const [at, { operator, span }] of links.entries()) {
    const right = args[at + 1].type;
    checker.program.parameters.expect(args[at + 1], typeBeside(type, operator, false));
    if (at === 0) checker.program.parameters.expect(args[0], typeBeside(right, operator, true));
    const result = binaryResult(operator, type, right, checker.isStrict);
    if (!result) checker.error(span, wrongOperands(operator, type, right));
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
  const type = nullableWith(
    BOOL,
    pairs.map((pair) => pair.type),
  );
  // A plan can test the pairs apart, which is worth reading a plain operand twice.
  if (args.slice(1, -1).every(isPlainRead)) return { kind: "logical", operator: "and", args: pairs, type, span };
  return { kind: "comparisons", operators: links.map((link) => link.operator), args, type, span };
}
