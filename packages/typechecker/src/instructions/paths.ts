import type { Span } from "@minigql/diagnostics";
import type { BlockBuilder } from "../checker.js";
import { checkCondition } from "../expressions/expression.js";
import type { StepTest } from "../typed/instructions.js";
import { readVariable, type Term, type Variable, variablesOf } from "../typed/terms.js";
import { BOOL, elementOf, listOf, PATH, type Type } from "../types/type.js";
import type { InstructionOf } from "./block.js";
import { checkConnection } from "./relations.js";

/** Up to this many edges are compared in pairs, each of which a plan can test as soon as it has both. */
const MOST_COMPARED_IN_PAIRS = 16;

export function checkBindPath({ variable, start, edges, span }: InstructionOf<"BindPath">, out: BlockBuilder): void {
  const args = [start, ...edges].map((name) => out.read(name));
  out.emit({
    kind: "Bind",
    variable: out.declareNew(variable, PATH),
    value: { kind: "path", args, type: PATH, span },
    span,
  });
}

function edgeLabels(type: Type): readonly string[] | undefined {
  const edge = type.kind === "list" ? elementOf(type) : type;
  return "labels" in edge ? edge.labels : undefined;
}

function mayShareEdge(left: Term, right: Term): boolean {
  const [first, second] = [edgeLabels(left.type), edgeLabels(right.type)];
  return !first || !second || first.some((label) => second.includes(label));
}

export function checkDistinctEdges({ edges, span }: InstructionOf<"DistinctEdges">, out: BlockBuilder): void {
  const seen = new Set<string>();
  for (const { text, span } of edges) {
    const message = `one \`match\` never uses an edge twice, so \`${text}\` cannot stand in it twice`;
    if (seen.has(text)) out.checker.error(span, "RelationshipUniquenessViolation", message);
    seen.add(text);
  }
  const terms = edges.map((name) => out.read(name));
  const pairs = (): Term[][] =>
    terms.flatMap((term, at) =>
      terms.slice(0, at).flatMap((earlier) => (mayShareEdge(earlier, term) ? [[earlier, term]] : [])),
    );
  for (const args of terms.length > MOST_COMPARED_IN_PAIRS ? [terms] : pairs()) {
    out.emit({ kind: "Where", condition: { kind: "distinctEdges", args, type: BOOL, span }, span });
  }
}

/** `all(x in nodes(p) where …)` and its kin as a test of each step, which lets the search leave out what fails it. */
function asStepTest(condition: Term, path: Variable, edges: Variable): StepTest | undefined {
  if (condition.kind !== "quantifier" || (condition.quantifier !== "all" && condition.quantifier !== "none"))
    return undefined;
  const [list, test] = condition.args;
  const isRead = (term: Term, { slot }: Variable): boolean => term.kind === "variable" && term.variable.slot === slot;
  const isPartOfPath = (name: string): boolean =>
    list.kind === "call" && list.name === name && isRead(list.args[0], path);
  const element = isPartOfPath("nodes")
    ? "node"
    : isPartOfPath("relationships") || isRead(list, edges)
      ? "edge"
      : undefined;
  if (!element || variablesOf(test).some(({ slot }) => slot === path.slot || slot === edges.slot)) return undefined;
  const negated: Term = { kind: "unary", operator: "not", args: [test], type: BOOL, span: test.span };
  return { element, variable: condition.item, condition: condition.quantifier === "all" ? test : negated };
}

function allOf(args: readonly Term[], span: Span): Term {
  return { kind: "logical", operator: "and", args, type: BOOL, span };
}

export function checkShortestPath(search: InstructionOf<"ShortestPath">, out: BlockBuilder): void {
  const { relation, span } = search;
  const { connection, type, tests } = checkConnection(relation, span, out);
  const { repetition = { min: 1, max: 1 } } = relation;
  const edges = relation.variable
    ? out.declareNew(relation.variable, listOf(type))
    : out.checker.variable(undefined, listOf(type));
  const path = out.declareNew(search.variable, PATH);
  const others: Term[] = [];
  for (const condition of search.conditions.map((written) => checkCondition(written, "`where`", out))) {
    const test = asStepTest(condition, path, edges);
    if (test) tests.push(test);
    else others.push(condition);
  }
  const whole = others.length > 0 ? { path, condition: allOf(others, span) } : undefined;
  out.emit({
    kind: "MatchPath",
    ...connection,
    mode: search.all ? "allShortest" : "shortest",
    repetition,
    edges,
    tests,
    whole,
    span,
  });
  const args = [readVariable(connection.start, span), readVariable(edges, span)];
  out.emit({ kind: "Bind", variable: path, value: { kind: "path", args, type: PATH, span }, span });
}
