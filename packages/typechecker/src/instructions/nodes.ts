import { UNLABELLED } from "@minigql/graph/internal";
import type { Block } from "@minigql/normalizer";
import type { BlockBuilder, Checker } from "../checker.js";
import { labelTest } from "../expressions/access.js";
import { expectNoSecondLabel } from "../rules/patterns/label-is-given-once.js";
import { expectLabelledVariable } from "../rules/patterns/new-node-has-label.js";
import { expectBareEnd } from "../rules/updates/bound-node-is-not-created.js";
import { unlistedLabels } from "../rules/updates/created-labels-are-listed.js";
import { expectCreatedLabel } from "../rules/updates/created-node-has-label.js";
import { expectFitsPattern } from "../rules/variables/variable-fits-pattern.js";
import { typesOf } from "../schema/element-types.js";
import { checkLabelsGained } from "../schema/label-gains.js";
import { checkLabelsRead, checkLabelWritten, listedLabels, storedLabels } from "../schema/labels.js";
import { readVariable, type Variable } from "../typed/terms.js";
import { withGroups } from "../types/label-groups.js";
import { INVALID, printType, withoutNull } from "../types/type.js";
import type { InstructionOf } from "./block.js";
import { checkInitialAttributes, checkInitialValues } from "./writes/initial-attributes.js";

type Node = InstructionOf<"ActOnNode">;

export function checkNode(node: Node, block: Block, out: BlockBuilder): void {
  const bound = out.scope.find(node.variable.text);
  if (bound) checkBoundNode(node, bound, out);
  else if (!expectLabelledVariable(node, block, out)) out.declare(node.variable, INVALID);
  else if (node.act === "match") matchNode(node, out);
  else createNode(node, out);
}

function checkBoundNode(node: Node, bound: Variable, out: BlockBuilder): void {
  const { checker } = out;
  const { act, variable, labels, span } = node;
  checker.program.observer?.mention(variable, bound, out.scope);
  if (!expectNoSecondLabel(node, checker)) {
    // Which of the two labels is meant from here on is not known.
    const isSame = printType(checkLabelsRead("node", labels, checker)) === printType(withoutNull(bound.type));
    if (!isSame) out.declare(variable, INVALID);
  } else if (!expectFitsPattern(bound, "node", variable, checker)) out.declare(variable, INVALID);
  else if (act === "match") out.filter(labelTest(readVariable(bound, variable.span), labels, span, checker), span);
  else expectBareEnd(node, checker);
}

function matchNode({ variable, labels, span }: Node, out: BlockBuilder): void {
  const { checker } = out;
  const node = out.declare(variable, checkLabelsRead("node", labels, checker));

  out.emit({ kind: "MatchNode", node, labels: labels && storedLabels(labels, checker), span });
}

/** The labels of a node to create, if it can have them. */
function createdLabels(node: Node, checker: Checker): string[] | undefined {
  const listed = listedLabels(node.labels);
  if (node.labels && !listed) checker.error(node.labels.span, unlistedLabels(node.labels));
  if (!listed || !expectCreatedLabel(node, checker)) return undefined;
  const refused = listed.filter(({ name, span }) => !checkLabelWritten("node", name, span, checker));
  checkLabelsGained([], listed, checker);
  return refused.length === 0 ? listed.map((label) => label.name) : undefined;
}

function createNode(instruction: Node, out: BlockBuilder): void {
  const { checker } = out;
  const { schema, assignments } = checker.program;
  const { act, variable, span } = instruction;
  const names = createdLabels(instruction, checker);
  const values = checkInitialValues(instruction, out);
  if (names?.length === 0 && checker.isStrict) schema.widen("node", UNLABELLED);
  const [first = UNLABELLED, ...others] = names ?? [];
  const type = withGroups(
    { kind: "node", labels: [first] },
    others.map((label) => [label]),
  );
  const node = out.declare(variable, names ? type : INVALID);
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
