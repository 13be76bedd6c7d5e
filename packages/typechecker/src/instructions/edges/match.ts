import type { Span } from "@minigql/diagnostics";
import type { RelAct } from "@minigql/normalizer/internal";
import type { BlockBuilder } from "../../checker.js";
import { expectJoinableEnds } from "../../rules/patterns/relation-joins-ends.js";
import { expectFitsPattern } from "../../rules/variables/variable-fits-pattern.js";
import { checkLabelsRead } from "../../schema/labels.js";
import type { Ends } from "../../schema/relations.js";
import { edgeBetween, joinableEnds } from "../../schema/relations.js";
import type { Connection } from "../../typed/instructions.js";
import { readVariable } from "../../typed/terms.js";
import type { End, Type } from "../../types/type.js";
import type { InstructionOf } from "../block.js";
import { endNode, inferLabels } from "./ends.js";

/** Checks a relation that is read against the schema. */
export function checkConnection(
  relation: RelAct,
  span: Span,
  out: BlockBuilder,
): { connection: Connection; type: Type } {
  const { checker } = out;
  const { labels, direction, written } = relation;
  const [source, target] = [endNode(relation.source, out), endNode(relation.target, out)];
  const type = checkLabelsRead("edge", labels, checker);
  const ends: Ends = { source: source.type, target: target.type, either: direction === "either", written };
  expectJoinableEnds(type, ends, labels?.span ?? span, checker);
  const pairs = checker.program.typesAttributes ? joinableEnds(type, ends, checker) : [];
  const labelsAt = (end: End): string[] => pairs.map((pair) => pair[end]);
  inferLabels(relation.source, source, labelsAt("source"), out);
  inferLabels(relation.target, target, labelsAt("target"), out);
  const [start, end] = direction === "left" ? [target, source] : [source, target];
  return { connection: { start, end, direction, labels }, type: edgeBetween(type, ends, checker) };
}

export function matchEdge(relation: InstructionOf<"ActOnRel">, out: BlockBuilder): void {
  const { variable, span } = relation;
  const { connection, type } = checkConnection(relation, span, out);
  const given = variable && !relation.shadows ? out.scope.find(variable.text) : undefined;
  if (given && variable) {
    out.checker.program.observer?.mention(variable, given, out.scope);
    expectFitsPattern(given, "edge", variable, out.checker);
  }
  const edge = given ?? (variable && out.declare(variable, type));
  for (const element of [connection.start, connection.end, given])
    if (element?.type.nullable) out.checker.facts.noteNotNull(readVariable(element, span));
  const use = given ? "given" : edge ? "enumerated" : out.checker.program.rules.anonymousEdge;
  out.emit({ kind: "MatchEdge", ...connection, edge, use, span });
}
