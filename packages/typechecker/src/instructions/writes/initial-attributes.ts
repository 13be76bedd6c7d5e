import type { NodeAct, RelAct } from "@minigql/normalizer/internal";
import type { BlockBuilder, Checker } from "../../checker.js";
import { checkExpression } from "../../expressions/expression.js";
import { expectKind } from "../../rules/expressions/value-has-kind.js";
import { expectMergeable } from "../../rules/nulls/merged-value-is-not-null.js";
import { writeAttributes } from "../../schema/attribute-writes.js";
import type { Term } from "../../typed/terms.js";
import { readVariable, someTerm, variablesOf } from "../../typed/terms.js";

/** The map of a pattern to create, which cannot read the element that it describes. */
export function checkInitialValues({ attributes, act, clause }: NodeAct | RelAct, out: BlockBuilder): Term | undefined {
  const { checker } = out;
  if (!out.creation || out.creation.clause !== clause) {
    out.creation = { clause, position: out.instructions.length, firstSlot: checker.nextSlot };
  }
  const { position, firstSlot } = out.creation;
  const endSlot = checker.nextSlot;
  // A clause does not see its own writes, so a query inside it runs first, unless it is about the new elements.
  const hoisted = (term: Term): Term => {
    const readsNew = variablesOf(term).some(({ slot }) => slot >= firstSlot && slot < endSlot);
    if (readsNew || !someTerm(term, ({ kind }) => kind === "subquery")) return term;
    const variable = checker.variable(undefined, term.type);
    out.instructions.splice(position, 0, { kind: "Bind", variable, value: term, span: term.span });
    return readVariable(variable, term.span);
  };
  const values = attributes && expectKind(checkExpression(attributes, out), ["map"], `\`${act}\``, checker);
  return values?.kind === "map" ? { ...values, args: values.args.map(hoisted) } : values;
}

export function checkInitialAttributes(
  element: Term,
  { attributes, act }: NodeAct | RelAct,
  values: Term | undefined,
  checker: Checker,
): Term | undefined {
  if (!attributes || !values) return undefined;
  const before = checker.program.reporter.count;
  const stored = writeAttributes(element, attributes, values, checker);
  const isSound = checker.program.reporter.count === before;
  if (act === "merge" && isSound) for (const value of values.args) expectMergeable(value, checker);
  return stored;
}
