import type { Span } from "@minigql/diagnostics";
import type { RelAct, VariableName } from "@minigql/normalizer";
import type { BlockBuilder } from "../checker.js";
import { checkCondition } from "../expressions/expression.js";
import { withLocals } from "../expressions/site.js";
import { checkLabelsRead, checkLabelWritten } from "../schema/labels.js";
import { checkEnds, createdRelationTypes, type Ends, joinableEnds } from "../schema/relations.js";
import type { Connection, PathMode, StepTest } from "../typed/instructions.js";
import { readVariable, type Term, type Variable } from "../typed/terms.js";
import { BOOL, INVALID, listOf, type Type } from "../types/type.js";
import type { InstructionOf } from "./block.js";
import { fitsPattern } from "./nodes.js";
import { checkInitialAttributes, checkInitialValues } from "./updates.js";

type Relation = InstructionOf<"ActOnRel">;

export interface CheckedRelation {
  readonly connection: Connection;
  /** Of one edge. */
  readonly type: Type;
  readonly tests: StepTest[];
}

function endOf(name: VariableName, out: BlockBuilder): Variable {
  const term = out.read(name);
  const isNode = term.kind === "variable" && fitsPattern(term.variable, "node", name, out.checker);
  return isNode ? term.variable : out.checker.variable(name.text, INVALID);
}

/** A node without a label takes those that its edge allows. */
function narrow(name: VariableName, variable: Variable, labels: readonly string[], out: BlockBuilder): void {
  if (variable.type.kind !== "node" || variable.type.labels || labels.length === 0 || !out.scope.owns(name.text))
    return;
  out.scope.bind(name.text, { ...variable, type: { kind: "node", labels: [...new Set(labels)] } }, name.hidden);
}

/** Checks a relation that is read against the schema. */
export function checkConnection(relation: RelAct, span: Span, out: BlockBuilder): CheckedRelation {
  const { checker } = out;
  const { labels, direction, repetition, eachEdge } = relation;
  const [source, target] = [endOf(relation.source, out), endOf(relation.target, out)];
  const type = checkLabelsRead("edge", labels, checker);
  const ends: Ends = { source: source.type, target: target.type, either: direction === "either" };
  if (!repetition) checkEnds(type, ends, labels?.span ?? span, checker);
  if (!repetition && checker.isStrict) {
    const pairs = joinableEnds(type, ends, checker);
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
  }
  const tests: StepTest[] = [];
  if (eachEdge) {
    const { site, variables } = withLocals(out, [[eachEdge.variable, type]]);
    tests.push({
      element: "edge",
      variable: variables[0],
      condition: checkCondition(eachEdge.condition, "`where`", site),
    });
  }
  const [start, end] = direction === "left" ? [target, source] : [source, target];
  return { connection: { start, end, direction, labels }, type, tests };
}

export function checkRelation(relation: Relation, out: BlockBuilder): void {
  if (relation.act !== "match") createEdge(relation, out);
  else if (relation.repetition || relation.eachEdge) matchPath(relation, out);
  else matchEdge(relation, out);
}

function matchEdge(relation: Relation, out: BlockBuilder): void {
  const { variable, span } = relation;
  const { rules, assignments } = out.checker.program;
  const { connection, type } = checkConnection(relation, span, out);
  const given = variable && out.scope.find(variable.text);
  if (given) fitsPattern(given, "edge", variable, out.checker);
  const edge = given ?? (variable && out.declare(variable, type));
  if (edge && !given) assignments.noteMatched(edge);
  out.emit({
    kind: "MatchEdge",
    ...connection,
    edge,
    use: given ? "given" : edge ? "enumerated" : rules.anonymousEdge,
    span,
  });
}

function pathMode({ variable, repetition, span }: Relation, { checker }: BlockBuilder): PathMode {
  const { rules } = checker.program;
  if (!variable && rules.anonymousEdge === "tested") return "reach";
  if (rules.repeatedEdges === "never") return "trail";
  if (repetition?.max === undefined) {
    const hint = "give it an upper bound, ask for `shortestPath(…)`, or drop the variable to only test for a path";
    checker.error(span, "UnboundedPath", "an unbounded pattern with a variable can match endless paths", hint);
  }
  return "walk";
}

function matchPath(relation: Relation, out: BlockBuilder): void {
  const { variable, repetition = { min: 1, max: 1 }, span } = relation;
  const { connection, type, tests } = checkConnection(relation, span, out);
  const given = variable && out.scope.find(variable.text);
  const edges = given ? out.checker.variable(undefined, listOf(type)) : variable && out.declare(variable, listOf(type));
  if (!given || !edges) {
    out.emit({ kind: "MatchPath", ...connection, mode: pathMode(relation, out), repetition, edges, tests, span });
    return;
  }
  // A list that is bound already confines the search to its own edges, and must equal what is found.
  fitsPattern(given, "list", variable, out.checker);
  const step = out.checker.variable(undefined, type);
  const compare = (left: Variable, operator: "in" | "="): Term => {
    return {
      kind: "chain",
      operators: [operator],
      args: [readVariable(left, span), readVariable(given, span)],
      type: BOOL,
      span,
    };
  };
  tests.push({ element: "edge", variable: step, condition: compare(step, "in") });
  out.emit({ kind: "MatchPath", ...connection, mode: pathMode(relation, out), repetition, edges, tests, span });
  out.emit({ kind: "Where", condition: compare(edges, "="), span });
}

/** The label of an edge to create, if the pattern describes exactly one edge. */
function createdLabel(
  { act, variable, labels, direction, repetition, span }: Relation,
  out: BlockBuilder,
): string | undefined {
  const { checker } = out;
  if (variable && out.scope.find(variable.text)) checker.alreadyBound(variable);
  else if (repetition) checker.error(span, "CreatingVarLength", "a pattern of variable length cannot be created");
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
  const values = checkInitialValues(relation, out);
  const ends: Ends = { source: source.type, target: target.type, either: false };
  const types =
    label !== undefined && checker.isStrict ? createdRelationTypes(label, ends, labels?.span ?? span, checker) : [];
  const type: Type = label === undefined ? INVALID : { kind: "edge", labels: [label] };
  const edge = variable ? out.declare(variable, type) : checker.variable(undefined, type);
  if (types.some(({ attributes }) => attributes.size > 0)) assignments.noteCreated(edge, types);
  const attributes = checkInitialAttributes(readVariable(edge, span), relation.attributes, values, checker);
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
