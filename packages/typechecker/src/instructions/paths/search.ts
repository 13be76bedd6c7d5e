import { lettersOf, type Regex, substitute } from "@minigql/automata/internal";
import type { Span } from "@minigql/diagnostics";
import { BlockBuilder } from "../../checker.js";
import { checkCondition, checkExpression } from "../../expressions/expression.js";
import { conditionally } from "../../flow/blocks.js";
import { expectKind } from "../../rules/expressions/value-has-kind.js";
import { expectPresentCost } from "../../rules/nulls/cost-is-not-null.js";
import { expectSmallBounds } from "../../rules/paths/bounds-are-small.js";
import { expectFinitePaths } from "../../rules/paths/paths-are-finite.js";
import { expectEdgeInEachRound } from "../../rules/paths/round-follows-edge.js";
import { reportImpossibleRoute } from "../../rules/paths/route-is-possible.js";
import { expectFitsPattern } from "../../rules/variables/variable-fits-pattern.js";
import { alreadyBound } from "../../rules/variables/variable-is-new.js";
import type { Ends } from "../../schema/relations.js";
import { labelsAtEnds } from "../../schema/routes.js";
import { Scope } from "../../scope.js";
import type { Column } from "../../typed/instructions.js";
import { type PathSearch, type Segment, searchForm } from "../../typed/path-search.js";
import { equality, readVariable, type Term, type Variable } from "../../typed/terms.js";
import { joinAll } from "../../types/join.js";
import { BOOL, listOf } from "../../types/type.js";
import { checkBlock, type InstructionOf } from "../block.js";
import { endNode, inferLabels } from "../edges/ends.js";
import { type Cost, routeOf } from "./segments.js";
import { underConditions } from "./step-conditions.js";
import { pathType } from "./whole-paths.js";

type MatchPath = InstructionOf<"MatchPath">;

function checkCosts({ costs }: MatchPath, inner: BlockBuilder): Cost[] {
  return costs.map(({ edge, value }) => {
    const cost = expectKind(checkExpression(value, inner), ["int", "float"], "`cost`", inner.checker);
    expectPresentCost(cost, inner.checker);
    return { edge: inner.hold(inner.read(edge)), value: cost };
  });
}

/** The paths that the body allows, and its variables as they are outside it. */
function checkBody(path: MatchPath, out: BlockBuilder): { route: Regex<Segment>; outputs: Column[] } {
  const { checker } = out;
  const { repetition, span } = path;
  const inner = new BlockBuilder(checker, new Scope(out.scope));
  const [costs, columns] = conditionally(checker, () => {
    checkBlock(path.body, inner);
    return [checkCosts(path, inner), inner.columns().reverse()] as const;
  });
  const captures: Segment["captures"][number][] = [];
  const outputs = columns.map(({ name, variable }) => {
    // The list of an inner quantified part goes on growing in each round of this one.
    if (variable.type.kind === "list") return { name, variable };
    const into = checker.variable(name, repetition ? listOf(variable.type) : variable.type);
    captures.push({ from: variable, into });
    checker.program.observer?.carry(name, variable, into);
    return { name, variable: into };
  });
  const body = routeOf(inner.instructions, costs, captures, span, checker);
  if (repetition) expectEdgeInEachRound(body, span, checker);
  return { route: repetition ? { kind: "repeat", body, ...repetition } : body, outputs };
}

/** A list of edges that is bound already confines the search to its own edges. */
function confined(route: Regex<Segment>, found: Variable, given: Variable, span: Span): Regex<Segment> {
  return substitute(route, (segment) => {
    const conditions = segment.captures
      .filter(({ into }) => into === found)
      .map(
        ({ from }): Term => ({
          kind: "chain",
          operators: ["in"],
          args: [readVariable(from, span), readVariable(given, span)],
          type: BOOL,
          span,
        }),
      );
    return { kind: "letter", letter: { ...segment, conditions: [...segment.conditions, ...conditions] } };
  });
}

export function checkMatchPath(instruction: MatchPath, out: BlockBuilder): void {
  const { checker } = out;
  const { search, span } = instruction;
  const [start, end] = [endNode(instruction.start, out), endNode(instruction.end, out)];
  const errors = checker.program.reporter.count;
  let { route, outputs } = checkBody(instruction, out);
  const sameLists: Term[] = [];
  for (const { name, variable } of outputs) {
    const given = out.scope.find(name);
    if (given) checker.program.observer?.carry(name, given, variable);
    if (!given) out.scope.bind(name, variable);
    else if (search?.goal !== "every") checker.error(span, alreadyBound(name));
    else if (expectFitsPattern(given, "list", { text: name, span }, checker)) {
      route = confined(route, variable, given, span);
      sameLists.push(equality(variable, given, span));
    }
  }
  const { goal = "every", restrictor = "walk" } = search ?? {};
  const base: PathSearch = { start, end, route, goal, restrictor, captures: outputs.map((output) => output.variable) };
  if (!search) {
    out.emit({ kind: "MatchPath", ...base, span });
    return;
  }
  expectFinitePaths(base, span, checker);
  if (expectSmallBounds(base, span, checker) && checker.program.reporter.count === errors) {
    const searched = searchForm(base).route;
    const between: Ends = { source: start.type, target: end.type, either: false, written: instruction.written };
    const [starts, ends] = labelsAtEnds(searched, start.type, end.type, checker);
    if (ends.length === 0) reportImpossibleRoute(searched, between, span, checker);
    inferLabels(instruction.start, start, starts, out);
    inferLabels(instruction.end, end, ends, out);
  }
  for (const node of [start, end]) checker.facts.noteNotNull(readVariable(node, span));
  const segments = lettersOf(route);
  const edge = joinAll(segments.flatMap(({ hops }) => hops.map((hop) => hop.edge.type)));
  const cost =
    goal === "cheapest" ? joinAll(segments.flatMap(({ costs }) => costs.map((term) => term.type))) : undefined;
  const edges = search.edges && out.declare(search.edges, listOf(edge));
  const path = search.path && out.declareNew(search.path, pathType(out.read(instruction.start).type, [edge], cost));
  const conditions = search.conditions.map((condition) => checkCondition(condition, "`where`", out));
  out.emit({ kind: "MatchPath", ...underConditions({ ...base, edges, path }, conditions), span });
  for (const condition of sameLists) out.emit({ kind: "Where", condition, span });
}
