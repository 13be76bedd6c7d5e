import type { BlockBuilder, Checker } from "../../checker.js";
import { checkExpression } from "../../expressions/expression.js";
import { expectKind } from "../../rules/expressions/value-has-kind.js";
import { expectRequiredKept } from "../../rules/nulls/replacement-keeps-required.js";
import { writeAttribute, writeAttributes } from "../../schema/attribute-writes.js";
import { typesOf } from "../../schema/element-types.js";
import { checkLabelsGained } from "../../schema/label-gains.js";
import { checkLabelsRead, checkLabelWritten } from "../../schema/labels.js";
import type { Term, TermOf } from "../../typed/terms.js";
import { isSureOf, withGroups } from "../../types/label-groups.js";
import { labelsOf } from "../../types/type.js";
import type { InstructionOf } from "../block.js";

export function checkSet({ subject, name, value, span }: InstructionOf<"Set">, out: BlockBuilder): void {
  const element = expectKind(checkExpression(subject, out), ["node", "edge"], "`set`", out.checker);
  const stored = writeAttribute(element, name, checkExpression(value, out), out.checker);
  out.emit({ kind: "SetAttribute", subject: element, name: name.text, value: stored, span });
}

/** `set v = map` unsets what the map leaves out. */
function checkReplacement(subject: Term, values: Term, checker: Checker): void {
  const types = checker.program.typesAttributes ? typesOf(subject.type, checker) : [];
  checker.facts.forget();
  checker.program.schema.allowUnset(undefined, types);
  expectRequiredKept(values, types, checker);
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

/** The node has more types from here on, and none of their attributes yet. */
function noteGainedLabels(
  name: string,
  { variable, type }: TermOf<"variable">,
  labels: readonly string[],
  out: BlockBuilder,
): void {
  const { assignments, schema, typesAttributes } = out.checker.program;
  const gained = labels.filter((label) => !isSureOf(type, label));
  if (typesAttributes) assignments.noteLabelled(variable, schema.typesOf("node", gained));
  if (out.scope.owns(name))
    out.scope.bind(name, {
      ...variable,
      type: withGroups(
        type,
        labels.map((label) => [label]),
      ),
    });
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
  if (present && subject.type.kind === "node") {
    const gained = labels.filter(({ text }) => !isSureOf(subject.type, text));
    const held = labelsOf(subject.type) ?? checker.program.schema.labels("node");
    checkLabelsGained(
      held,
      gained.map(({ text, span }) => ({ name: text, span })),
      checker,
    );
  }
  if (present && subject.kind === "variable") noteGainedLabels(variable.text, subject, names, out);
  if (!present) checker.facts.forgetLabels();
  out.emit({ kind: "SetLabels", subject, labels: names, present, span });
}
