import { match } from "ts-pattern";
import { spellAtom } from "../values/print.js";
import type { Expression, Pattern, Statement } from "./tree.js";

export function spellPattern(pattern: Pattern): string {
  return pattern.kind === "name" ? pattern.name : `(${pattern.items.map(spellPattern).join(", ")})`;
}

function spellAll(expressions: readonly Expression[]): string {
  return expressions.map(spell).join(", ");
}

function spellOperand(operand: Expression): string {
  return ["chain", "repeat", "function"].includes(operand.kind) ? `(${spell(operand)})` : spell(operand);
}

/** With brackets around every operation that is an operand, so that the grouping shows. */
export function spell(expression: Expression): string {
  return match(expression)
    .with({ kind: "literal" }, ({ value }) => spellAtom(value))
    .with({ kind: "variable" }, ({ name }) => name)
    .with({ kind: "range" }, ({ from, to }) => `{${from}..${to}}`)
    .with({ kind: "tuple" }, ({ items }) => `(${spellAll(items)})`)
    .with({ kind: "set" }, ({ items }) => `{${spellAll(items)}}`)
    .with({ kind: "chain" }, ({ operator, operands }) => operands.map(spellOperand).join(` ${operator} `))
    .with({ kind: "repeat" }, ({ operator, times, operand }) =>
      operator === "not" ? "not ".repeat(times) + spellOperand(operand) : spellOperand(operand) + "*".repeat(times),
    )
    .with({ kind: "call" }, ({ name, args }) => `${name}(${spellAll(args)})`)
    .with({ kind: "function" }, ({ pattern, body }) => `fun ${spellPattern(pattern)}: ${spell(body)}`)
    .exhaustive();
}

export function spellStatement(statement: Statement): string {
  const operand = spell(statement.operand);
  return statement.kind === "print" ? `print(${operand});` : `${statement.name} = ${operand};`;
}
