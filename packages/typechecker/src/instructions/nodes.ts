import { closestName } from "@minigql/diagnostics";
import { UNLABELLED } from "@minigql/graph";
import { type Name, printLabels } from "@minigql/parser";
import type { BlockBuilder, Checker } from "../checker.js";
import { labelTest } from "../expressions/access.js";
import { typesOf } from "../schema/attributes.js";
import { checkLabelsRead, checkLabelWritten, listedLabels, storedLabels } from "../schema/labels.js";
import { readVariable, type Variable } from "../typed/terms.js";
import { INVALID, mayBe, printType, type Type, withoutNull } from "../types/type.js";
import type { InstructionOf } from "./block.js";
import { checkInitialAttributes, checkInitialValues } from "./updates.js";

type Node = InstructionOf<"ActOnNode">;

/** Whether a bound variable can stand at this place in a pattern. If not, that is reported. */
export function fitsPattern(variable: Variable, kind: Type["kind"], name: Name, checker: Checker): boolean {
  if (mayBe(variable.type, kind)) return true;
  const wanted = kind === "list" ? "a list of edges" : kind === "edge" ? "an edge" : "a node";
  const message = `variable \`${name.text}\` has type ${printType(variable.type)}, but the pattern needs ${wanted}`;
  checker.error(name.span, "VariableTypeConflict", message);
  return false;
}

function labelHint(name: string, labels: readonly string[]): string {
  // `(Person)` has lost its colon.
  const meant = labels.includes(name) ? name : closestName(name, labels);
  if (meant === name) return `\`${name}\` is a label, so write \`(x: ${name})\` or \`(:${name})\``;
  return `a new variable needs a label: write \`(${name}: ${meant ?? labels[0] ?? "Label"})\`, or \`(${name}: %)\` for any`;
}

export function checkNode(node: Node, out: BlockBuilder): void {
  const { rules, schema } = out.checker.program;
  const { variable, labels } = node;
  const bound = out.scope.find(variable.text);
  if (bound) checkBoundNode(node, bound, out);
  else if (!labels && !variable.hidden && rules.unlabelledNode === "fromSchema" && schema.isClosed) {
    out.checker.undefinedVariable(variable, out.scope, labelHint(variable.text, schema.labels("node")));
    out.declare(variable, INVALID);
  } else if (node.act === "match") matchNode(node, out);
  else createNode(node, out);
}

function checkBoundNode(
  { act, variable, labels, attributes, alone, span }: Node,
  bound: Variable,
  out: BlockBuilder,
): void {
  const { checker } = out;
  const { rules } = checker.program;
  if (labels && rules.labelOnBoundNode === "error") {
    checker.alreadyBound(variable, `write \`(${variable.text})\` to use it again`);
    // Which of the two labels is meant from here on is not known.
    const isSame = printType(checkLabelsRead("node", labels, checker)) === printType(withoutNull(bound.type));
    if (!isSame) out.declare(variable, INVALID);
  } else if (!fitsPattern(bound, "node", variable, checker)) out.declare(variable, INVALID);
  else if (act === "match") {
    out.filter(labelTest(readVariable(bound, variable.span), labels, span, checker), span);
  } else if (labels || attributes) checker.alreadyBound(variable, "use `set` to change a node that exists");
  else if (alone && rules.createBoundNode === "error") checker.alreadyBound(variable);
}

function matchNode({ variable, labels, span }: Node, out: BlockBuilder): void {
  const { checker } = out;
  const node = out.declare(variable, checkLabelsRead("node", labels, checker));

  out.emit({ kind: "MatchNode", node, labels: labels && storedLabels(labels, checker), span });
}

function createdLabels({ labels, span }: Node, checker: Checker): string[] | undefined {
  const { schema } = checker.program;
  const listed = listedLabels(labels);
  if (labels && !listed) {
    checker.error(
      labels.span,
      "InvalidLabelExpression",
      `a node cannot be created with the labels \`${printLabels(labels)}\``,
    );
  } else if (!labels && checker.isStrict && schema.isClosed) {
    checker.error(
      span,
      "UnknownLabel",
      "a new node needs a label",
      "the schema is declared, so each node has one of its types",
    );
  } else if (listed?.map((label) => checkLabelWritten("node", label.name, label.span, checker)).every(Boolean)) {
    return listed.map((label) => label.name);
  }
  return undefined;
}

function createNode(instruction: Node, out: BlockBuilder): void {
  const { checker } = out;
  const { schema, assignments } = checker.program;
  const { act, variable, span } = instruction;
  const names = createdLabels(instruction, checker);
  const values = checkInitialValues(instruction, out);
  if (names?.length === 0 && checker.isStrict) schema.widen("node", UNLABELLED);
  const node = out.declare(
    variable,
    names ? { kind: "node", labels: names.length > 0 ? names : [UNLABELLED] } : INVALID,
  );
  if (checker.program.typesAttributes) assignments.noteCreated(node, typesOf(node.type, checker));
  const attributes = checkInitialAttributes(readVariable(node, span), instruction, values, checker);
  const isStored = (name: string): boolean => name !== UNLABELLED || !checker.isStrict || schema.isClosed;
  out.emit({
    kind: "CreateNode",
    node,
    labels: names?.filter(isStored) ?? [],
    attributes,
    refusesNull: act === "merge",
    span,
  });
}
