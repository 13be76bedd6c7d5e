import { match } from "ts-pattern";
import type { LabelExpression } from "../tree/patterns.js";
import { printWord } from "./names.js";

const TIGHTNESS = { or: 0, and: 1, not: 2, label: 2, any: 2 } as const;

function printAtLeast(tightness: number, labels: LabelExpression): string {
  return TIGHTNESS[labels.kind] < tightness ? `(${printLabels(labels)})` : printLabels(labels);
}

/** A label expression without its leading colon, as in `A&!B`. */
export function printLabels(labels: LabelExpression): string {
  return match(labels)
    .with({ kind: "label" }, ({ name }) => printWord(name))
    .with({ kind: "any" }, () => "%")
    .with({ kind: "not" }, ({ operand }) => `!${printAtLeast(TIGHTNESS.not, operand)}`)
    .with({ kind: "and" }, { kind: "or" }, ({ kind, operands }) =>
      operands.map((operand) => printAtLeast(TIGHTNESS[kind] + 1, operand)).join(kind === "and" ? "&" : "|"),
    )
    .exhaustive();
}

/** In an expression a bare `|` could be taken for the one in a comprehension, so it gets brackets. */
export function printLabelTest(labels: LabelExpression): string {
  return printAtLeast(TIGHTNESS.and, labels);
}
