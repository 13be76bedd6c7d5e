import type { Span } from "@minigql/diagnostics";
import type { RelAct, VariableName } from "@minigql/normalizer";
import type { BlockBuilder } from "../checker.js";
import { typesOf } from "../schema/attributes.js";
import { checkLabelsRead, checkLabelWritten } from "../schema/labels.js";
import { checkEnds, createdRelationTypes, type Ends, edgeBetween, joinableEnds } from "../schema/relations.js";
import type { Connection } from "../typed/instructions.js";
import { readVariable, type Variable } from "../typed/terms.js";
import { INVALID, type Type } from "../types/type.js";
import type { InstructionOf } from "./block.js";
import { fitsPattern } from "./nodes.js";
import { checkInitialAttributes, checkInitialValues } from "./updates.js";

type Relation = InstructionOf<"ActOnRel">;

export function endOf(name: VariableName, out: BlockBuilder): Variable {
  const term = out.read(name);
  const isNode = term.kind === "variable" && fitsPattern(term.variable, "node", name, out.checker);
  return isNode ? out.hold(term) : out.checker.variable(name.text, INVALID);
}

/** A node without a label takes those that its edge allows. */
export function narrow(name: VariableName, variable: Variable, labels: readonly string[], out: BlockBuilder): void {
  const { type } = variable;
  if (!out.checker.program.typesAttributes || type.kind !== "node" || labels.length === 0 || !out.scope.owns(name.text))
    return;
  if (!type.labels)
    out.scope.bind(name.text, { ...variable, type: { ...type, labels: [...new Set(labels)] } }, name.hidden);
}

/** Checks a relation that is read against the schema. */
export function checkConnection(
  relation: RelAct,
  span: Span,
  out: BlockBuilder,
): { connection: Connection; type: Type } {
  const { checker } = out;
  const { labels, direction } = relation;
  const [source, target] = [endOf(relation.source, out), endOf(relation.target, out)];
  const type = checkLabelsRead("edge", labels, checker);
  const ends: Ends = { source: source.type, target: target.type, either: direction === "either" };
  checkEnds(type, ends, labels?.span ?? span, checker);
  const pairs = checker.program.typesAttributes ? joinableEnds(type, ends, checker) : [];
  narrow(
    relation.source,
    source,
    pairs.map((pair) => pair.source),
    out,
  );
  narrow(
    relation.target,
    target,
    pairs.map((pair) => pair.target),
    out,
  );
  const [start, end] = direction === "left" ? [target, source] : [source, target];
  return { connection: { start, end, direction, labels }, type: edgeBetween(type, ends, checker) };
}

export function checkRelation(relation: Relation, out: BlockBuilder): void {
  if (relation.act === "match") matchEdge(relation, out);
  else createEdge(relation, out);
}

function matchEdge(relation: Relation, out: BlockBuilder): void {
  const { variable, span } = relation;
  const { connection, type } = checkConnection(relation, span, out);
  const given = variable && !relation.shadows ? out.scope.find(variable.text) : undefined;
  if (given && variable) fitsPattern(given, "edge", variable, out.checker);
  const edge = given ?? (variable && out.declare(variable, type));
  for (const element of [connection.start, connection.end, given])
    if (element?.type.nullable) out.checker.facts.noteNotNull(readVariable(element, span));
  const use = given ? "given" : edge ? "enumerated" : out.checker.program.rules.anonymousEdge;
  out.emit({ kind: "MatchEdge", ...connection, edge, use, span });
}

/** The label of an edge to create, if the pattern describes exactly one edge. */
function createdLabel({ act, variable, labels, direction, span }: Relation, out: BlockBuilder): string | undefined {
  const { checker } = out;
  if (variable && out.scope.find(variable.text)) checker.alreadyBound(variable);
  else {
    if (direction === "either" && act === "create") {
      checker.error(
        span,
        "RequiresDirectedRelationship",
        "an edge to create needs one direction",
        "write `-[…]->` or `<-[…]-`",
      );
    }
    if (labels?.kind === "label")
      return checkLabelWritten("edge", labels.name, labels.span, checker) ? labels.name : undefined;
    checker.error(span, "NoSingleRelationshipType", "an edge to create needs exactly one label", "write `-[:label]->`");
  }
  return undefined;
}

function createEdge(relation: Relation, out: BlockBuilder): void {
  const { checker } = out;
  const { rules, assignments } = checker.program;
  const { act, variable, labels, span } = relation;
  const [source, target] = [endOf(relation.source, out), endOf(relation.target, out)];
  const label = createdLabel(relation, out);
  for (const [name, { type }] of [
    [relation.source, source],
    [relation.target, target],
  ] as const) {
    if (!checker.isStrict || !type.nullable) continue;
    checker.error(
      name.span,
      "InvalidArgumentType",
      `\`${name.text}\` may be null, and an edge needs a node`,
      `add \`where ${name.text} is not null\``,
    );
  }
  const values = checkInitialValues(relation, out);
  const ends: Ends = { source: source.type, target: target.type, either: false };
  const types =
    label !== undefined && checker.isStrict ? createdRelationTypes(label, ends, labels?.span ?? span, checker) : [];
  const type: Type = label === undefined ? INVALID : edgeBetween({ kind: "edge", labels: [label] }, ends, checker);
  const edge = variable ? out.declare(variable, type) : checker.variable(undefined, type);
  if (checker.program.typesAttributes) assignments.noteCreated(edge, typesOf(type, checker));
  const attributes = checkInitialAttributes(readVariable(edge, span), relation, values, checker);
  const once =
    rules.createExistingEdge === "nothing" && !attributes && types.every((known) => known.attributes.size === 0);
  const refusesNull = act === "merge";
  out.emit({
    kind: "CreateEdge",
    edge: variable && edge,
    source,
    label: label ?? "",
    target,
    attributes,
    once,
    refusesNull,
    span,
  });
}
