import type { NodeAct, RelAct } from "@minigql/normalizer";
import type { Expression } from "@minigql/parser";
import type { BlockBuilder, Checker } from "../checker.js";
import { checkExpression } from "../expressions/expression.js";
import { expectKind } from "../expressions/site.js";
import { typesOf, writeAttribute } from "../schema/attributes.js";
import { checkLabelsRead, checkLabelWritten } from "../schema/labels.js";
import { constant, readVariable, someTerm, type Term, variablesOf } from "../typed/terms.js";
import { labelsOf } from "../types/type.js";
import type { InstructionOf } from "./block.js";

export function checkSet({ subject, name, value, span }: InstructionOf<"Set">, out: BlockBuilder): void {
  const element = expectKind(checkExpression(subject, out), ["node", "edge"], "`set`", out.checker);
  const stored = writeAttribute(element, name, checkExpression(value, out), out.checker);
  out.emit({ kind: "SetAttribute", subject: element, name: name.text, value: stored, span });
}

/** Checks each entry of a map that is written out. Those of any other map show only when the query runs. */
function writeAttributes(subject: Term, written: Expression, values: Term, checker: Checker): Term {
  if (values.kind !== "map" && values.type.kind === "map" && values.type.fields && checker.isStrict) {
    // The map is stored as it is. Each of its fields stands in for a value, to be checked.
    for (const [text, type] of values.type.fields)
      writeAttribute(subject, { text, span: values.span }, constant(null, type, values.span), checker);
    return values;
  }
  if (written.kind === "map" && values.kind === "map") {
    return {
      ...values,
      args: values.args.map((value, at) => writeAttribute(subject, written.entries[at].key, value, checker)),
    };
  }
  const { unknownNames, assignments, schema } = checker.program;
  unknownNames.noteAnyAttributeWritten();
  checker.facts.forget();
  const types = checker.program.typesAttributes ? typesOf(subject.type, checker) : [];
  schema.allowAnyValue(types);
  for (const type of types) for (const name of type.attributes.keys()) assignments.noteSet(undefined, [type], name);
  return values;
}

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
  const before = checker.program.reporter.count;
  const stored = attributes && values && writeAttributes(element, attributes, values, checker);
  const isSound = act === "merge" && checker.isStrict && checker.program.reporter.count === before;
  for (const { type, span } of isSound && values ? values.args : []) {
    if (!type.nullable && type.kind !== "null") continue;
    checker.error(
      span,
      "InvalidArgumentType",
      "`merge` cannot match on a value that may be null",
      "test it with `where … is not null` first, or use `coalesce`",
    );
  }
  return stored;
}

/** `set v = map` unsets what the map leaves out. */
function checkReplacement(subject: Term, values: Term, checker: Checker): void {
  const kept = values.type.kind === "map" ? values.type.fields : undefined;
  const types = checker.program.typesAttributes ? typesOf(subject.type, checker) : [];
  checker.facts.forget();
  checker.program.schema.allowUnset(undefined, types);
  const required = types.flatMap((type) => [...type.attributes.values()].filter(({ optional }) => !optional));
  const lost = checker.isStrict && kept ? required.find(({ name }) => !kept.has(name)) : undefined;
  if (lost)
    checker.error(
      values.span,
      "InvalidArgumentType",
      `attribute \`${lost.name}\` is required, but this map would unset it`,
      "use `+=` to keep it",
    );
}

export function checkSetAll({ variable, value, replace, span }: InstructionOf<"SetAll">, out: BlockBuilder): void {
  const { checker } = out;
  const subject = expectKind(out.read(variable), ["node", "edge"], "`set`", checker);
  const values = expectKind(
    checkExpression(value, out),
    ["map", "node", "edge"],
    replace ? "`set … =`" : "`+=`",
    checker,
  );
  if (replace) checkReplacement(subject, values, checker);
  out.emit({ kind: "SetAttributes", subject, value: writeAttributes(subject, value, values, checker), replace, span });
}

export function checkSetLabels(
  { variable, labels, present, span }: InstructionOf<"SetLabels">,
  out: BlockBuilder,
): void {
  const { checker } = out;
  const subject = expectKind(out.read(variable), ["node"], "a change of labels", checker);
  for (const { text, span } of labels) {
    if (present) checkLabelWritten("node", text, span, checker);
    else checkLabelsRead("node", { kind: "label", name: text, span }, checker);
  }
  const names = labels.map((label) => label.text);
  if (present && subject.kind === "variable" && checker.program.typesAttributes) {
    const held = labelsOf(subject.type);
    const gained = names.filter((name) => held?.length !== 1 || held[0] !== name);
    checker.program.assignments.noteLabelled(subject.variable, checker.program.schema.typesOf("node", gained));
  }
  if (
    present &&
    subject.kind === "variable" &&
    subject.type.kind === "node" &&
    subject.type.labels &&
    out.scope.owns(variable.text)
  ) {
    const type = { ...subject.type, labels: [...new Set([...subject.type.labels, ...names])] };
    out.scope.bind(variable.text, { ...subject.variable, type });
  }
  out.emit({ kind: "SetLabels", subject, labels: names, present, span });
}
