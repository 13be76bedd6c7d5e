import { formatValue } from "@minigql/graph";
import { printLabels, printName } from "@minigql/parser/internal";
import { match } from "ts-pattern";
import type { Term, Variable } from "./terms.js";

export function printVariable({ name }: Variable): string {
  return name.startsWith("#") ? name : printName(name);
}

function operand(term: Term): string {
  return ["chain", "comparisons", "logical", "unary"].includes(term.kind) ? `(${printTerm(term)})` : printTerm(term);
}

/** A term for people to read. Queries inside it are only named. */
export function printTerm(term: Term): string {
  const { args } = term;
  const arg = (at: number): string => printTerm(args[at]);
  const all = (): string => args.map(printTerm).join(", ");
  return match(term)
    .with({ kind: "constant" }, ({ value }) => formatValue(value))
    .with({ kind: "parameter" }, ({ name }) => `$${name}`)
    .with({ kind: "variable" }, ({ variable }) => printVariable(variable))
    .with({ kind: "list" }, () => `[${all()}]`)
    .with({ kind: "map" }, ({ keys }) => `{${keys.map((key, at) => `${printName(key)}: ${arg(at)}`).join(", ")}}`)
    .with({ kind: "mapProjection" }, ({ keys }) => {
      const entries = keys.map((key, at) => (key === undefined ? ".*" : `${printName(key)}: ${arg(at + 1)}`));
      return `${operand(args[0])} {${entries.join(", ")}}`;
    })
    .with({ kind: "attribute" }, ({ name }) => `${operand(args[0])}.${printName(name)}`)
    .with({ kind: "index" }, () => `${operand(args[0])}[${arg(1)}]`)
    .with({ kind: "slice" }, () => `${operand(args[0])}[${arg(1)}..${arg(2)}]`)
    .with({ kind: "hasLabels" }, ({ labels }) =>
      labels ? `${operand(args[0])}:${printLabels(labels)}` : `exists(${arg(0)})`,
    )
    .with({ kind: "unary" }, ({ operator }) =>
      operator.startsWith("is") ? `${operand(args[0])} ${operator}` : `${operator} ${operand(args[0])}`,
    )
    .with({ kind: "logical" }, ({ operator }) => args.map(operand).join(` ${operator} `))
    .with({ kind: "chain" }, { kind: "comparisons" }, ({ operators }) =>
      args.map((part, at) => (at > 0 ? `${operators[at - 1]} ${operand(part)}` : operand(part))).join(" "),
    )
    .with({ kind: "call" }, ({ name }) => `${name}(${all()})`)
    .with({ kind: "comprehension" }, ({ item }) => `[${printVariable(item)} in ${arg(0)} where ${arg(1)} | ${arg(2)}]`)
    .with(
      { kind: "quantifier" },
      ({ quantifier, item }) => `${quantifier}(${printVariable(item)} in ${arg(0)} where ${arg(1)})`,
    )
    .with({ kind: "reduce" }, ({ accumulator, item }) => {
      return `reduce(${printVariable(accumulator)} = ${arg(1)}, ${printVariable(item)} in ${arg(0)} | ${arg(2)})`;
    })
    .with(
      { kind: "case" },
      { kind: "path" },
      { kind: "distinctEdges" },
      { kind: "distinctNodes" },
      ({ kind }) => `${kind}(${all()})`,
    )
    .with({ kind: "subquery" }, ({ mode }) => `${mode} {…}`)
    .exhaustive();
}
