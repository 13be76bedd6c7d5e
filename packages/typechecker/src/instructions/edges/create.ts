import type { Span } from "@minigql/diagnostics";
import type { BlockBuilder, Checker } from "../../checker.js";
import { expectPresentEnd } from "../../rules/nulls/edge-end-is-not-null.js";
import { expectJoinableEnds } from "../../rules/patterns/relation-joins-ends.js";
import { noSingleLabel } from "../../rules/updates/created-edge-has-one-label.js";
import { expectDirection } from "../../rules/updates/created-edge-is-directed.js";
import { expectEachPairJoined } from "../../rules/updates/created-edge-joins-each-pair.js";
import { expectNewVariable } from "../../rules/variables/variable-is-new.js";
import { typesOf } from "../../schema/element-types.js";
import type { KnownType } from "../../schema/known-schema.js";
import { checkLabelWritten } from "../../schema/labels.js";
import type { Ends } from "../../schema/relations.js";
import { createdRelationTypes, edgeBetween } from "../../schema/relations.js";
import { readVariable } from "../../typed/terms.js";
import type { Type } from "../../types/type.js";
import { INVALID } from "../../types/type.js";
import type { InstructionOf } from "../block.js";
import { checkInitialAttributes, checkInitialValues } from "../writes/initial-attributes.js";
import { endNode } from "./ends.js";

type Relation = InstructionOf<"ActOnRel">;

/** The label of an edge to create, if the pattern describes exactly one edge. */
function createdLabel(relation: Relation, out: BlockBuilder): string | undefined {
  const { checker } = out;
  const { variable, labels, span } = relation;
  if (variable && !expectNewVariable(variable, out)) return undefined;
  expectDirection(relation, checker);
  if (labels?.kind === "label")
    return checkLabelWritten("edge", labels.name, labels.span, checker) ? labels.name : undefined;
  checker.error(span, noSingleLabel());
  return undefined;
}

/** The static type of the new edge, and the relation types to which it may belong. */
function createdType(label: string | undefined, ends: Ends, span: Span, checker: Checker): [Type, KnownType[]] {
  if (label === undefined) return [INVALID, []];
  const edge: Type = { kind: "edge", labels: [label] };
  if (checker.isStrict && checker.program.schema.isClosed) expectJoinableEnds(edge, ends, span, checker);
  const types = checker.isStrict ? createdRelationTypes(label, ends, checker) : [];
  return [edgeBetween(edge, ends, checker), types];
}

export function createEdge(relation: Relation, out: BlockBuilder): void {
  const { checker } = out;
  const { rules, assignments } = checker.program;
  const { act, variable, labels, written, span } = relation;
  const [source, target] = [endNode(relation.source, out), endNode(relation.target, out)];
  const label = createdLabel(relation, out);
  expectPresentEnd(relation.source, source, checker);
  expectPresentEnd(relation.target, target, checker);
  const values = checkInitialValues(relation, out);
  const ends: Ends = { source: source.type, target: target.type, either: false, written };
  const [type, types] = createdType(label, ends, labels?.span ?? span, checker);
  if (label !== undefined && checker.isStrict && checker.program.schema.isClosed)
    expectEachPairJoined(label, source, target, labels?.span ?? span, checker);
  const edge = variable ? out.declare(variable, type) : checker.variable(undefined, type);
  if (checker.program.typesAttributes) assignments.noteCreated(edge, typesOf(type, checker));
  const attributes = checkInitialAttributes(readVariable(edge, span), relation, values, checker);
  const isBare = !attributes && types.every((known) => known.attributes.size === 0);
  out.emit({
    kind: "CreateEdge",
    edge: variable && edge,
    source,
    label: label ?? "",
    target,
    attributes,
    once: isBare && rules.createExistingEdge === "nothing",
    refusesNull: act === "merge",
    span,
  });
}
