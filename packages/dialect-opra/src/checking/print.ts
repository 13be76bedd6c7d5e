import type { Regex } from "@minigql/automata";
import { printable } from "@minigql/diagnostics/internal";
import { quote } from "@minigql/dialect/internal";
import { formatFloat } from "@minigql/graph/internal";
import { match, P } from "ts-pattern";
import type { Term } from "./terms.js";

function printOperand(term: Term): string {
  const isLoose = "operands" in term && term.kind !== "aggregate" && term.kind !== "minus";
  return isLoose ? `(${printTerm(term)})` : printTerm(term);
}

/** Terms of one query are printed alike only if they mean the same, but for the scopes of aggregates. */
export function printTerm(term: Term): string {
  return match(term)
    .with({ kind: "constant", value: null }, () => "NULL")
    .with({ kind: "constant", value: P.string }, ({ value }) => printable(JSON.stringify(value)))
    .with({ kind: "constant" }, ({ value }) => (typeof value === "number" ? formatFloat(value) : String(value)))
    .with({ kind: P.union("property", "subquery") }, ({ name, args }) => {
      return `${name}(${args.map((cursor) => (cursor.primed ? `'${cursor.name}` : cursor.name)).join(", ")})`;
    })
    .with({ kind: "minus" }, ({ operands }) => `-${printOperand(operands[0])}`)
    .with({ kind: "NOT" }, ({ operands }) => `NOT ${printOperand(operands[0])}`)
    .with({ kind: "arithmetic" }, ({ operands, operators }) =>
      operands.map((operand, at) => (at === 0 ? "" : ` ${operators[at - 1]} `) + printOperand(operand)).join(""),
    )
    .with({ kind: P.union("AND", "OR") }, ({ kind, operands }) => operands.map(printOperand).join(` ${kind} `))
    .with({ kind: "comparison" }, ({ operator, operands }) => operands.map(printOperand).join(` ${operator} `))
    .with({ kind: "IF" }, ({ operands }) => {
      const [test, yes, no] = operands.map(printTerm);
      return `IF ${test} THEN ${yes} ELSE ${no}`;
    })
    .with({ kind: "aggregate" }, ({ fold, operands }) => `${fold}(${printTerm(operands[0])})`)
    .exhaustive();
}

/** A term as a message names it. */
export function quoteTerm(term: Term): string {
  return quote(printTerm(term));
}

function printUnit(regex: Regex<Term>): string {
  return "parts" in regex ? `(${printRegex(regex)})` : printRegex(regex);
}

export function printRegex(regex: Regex<Term>): string {
  return match(regex)
    .with({ kind: "letter", letter: { kind: "constant", value: true } }, () => ".")
    .with({ kind: "letter" }, ({ letter }) => `(${printTerm(letter)})`)
    .with({ kind: "repeat" }, ({ body }) => `${printUnit(body)}*`)
    .with({ kind: P.union("sequence", "choice") }, ({ kind, parts }) =>
      parts.map(printUnit).join(kind === "choice" ? " | " : " "),
    )
    .exhaustive();
}
