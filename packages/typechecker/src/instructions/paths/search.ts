import { lettersOf, type Regex, stateCount, substitute, weightRange } from "@minigql/automata";
import type { Span } from "@minigql/diagnostics";
import { BlockBuilder } from "../../checker.js";
import { checkCondition, checkExpression } from "../../expressions/expression.js";
import { expectKind } from "../../expressions/site.js";
import { conditionally } from "../../flow/blocks.js";
import { checkRoute } from "../../schema/routes.js";
import { Scope } from "../../scope.js";
import type { Column } from "../../typed/instructions.js";
import { type PathSearch, type Segment, searchForm } from "../../typed/path-search.js";
import { equality, readVariable, type Term, type Variable } from "../../typed/terms.js";
import { joinAll } from "../../types/join.js";
import { BOOL, listOf, printType } from "../../types/type.js";
import { checkBlock, type InstructionOf } from "../block.js";
import { fitsPattern } from "../nodes.js";
import { endOf, narrow } from "../relations.js";
import { type Cost, routeOf } from "./segments.js";
import { underConditions } from "./step-conditions.js";
import { pathType } from "./whole-paths.js";

type MatchPath = InstructionOf<"MatchPath">;

/** A repetition is unrolled into the states of an automaton. */
const MOST_STATES = 10_000;

function checkCosts({ costs }: MatchPath, inner: BlockBuilder): Cost[] {
  return costs.map(({ edge, value }) => {
    const cost = expectKind(checkExpression(value, inner), ["int", "float"], "`cost`", inner.checker);
    if (inner.checker.isStrict && (cost.type.nullable || cost.type.kind === "null")) {
      const hint = "test it with `where … is not null` inside the edge, or use `coalesce`";
      inner.checker.error(
        cost.span,
        "InvalidArgumentType",
        `a cost cannot be null, but this has type ${printType(cost.type)}`,
        hint,
      );
    }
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
    return { name, variable: into };
  });
  const body = routeOf(inner.instructions, costs, captures, span, checker);
  if (repetition && weightRange(body, (segment) => segment.hops.length)[0] === 0) {
    checker.error(
      span,
      "InvalidPathPattern",
      "a quantified group must follow at least one edge in each round",
      "use `+` instead of `*` inside it",
    );
  }
  return { route: repetition ? { kind: "repeat", body, ...repetition } : body, outputs };
}

/** Gives false if the search cannot be built. */
function checkSize(
  search: Pick<PathSearch, "route" | "goal" | "restrictor">,
  span: Span,
  { checker }: BlockBuilder,
): boolean {
  const isEndless = weightRange(search.route, (segment) => segment.hops.length)[1] === Number.POSITIVE_INFINITY;
  if (isEndless && search.goal === "every" && search.restrictor === "walk") {
    const hint =
      "put `trail`, `acyclic`, `any shortest` or `cheapest` before it, give it an upper bound, or drop the variables to only test for a path";
    checker.error(span, "UnboundedPath", "an unbounded quantifier with a variable can match endless paths", hint);
  }
  if (stateCount(searchForm(search).route) <= MOST_STATES) return true;
  checker.error(
    span,
    "InvalidPathPattern",
    `the bounds of this pattern make more than ${MOST_STATES} steps`,
    "lower them, or leave the upper one out",
  );
  return false;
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
  const [start, end] = [endOf(instruction.start, out), endOf(instruction.end, out)];
  const errors = checker.program.reporter.count;
  let { route, outputs } = checkBody(instruction, out);
  const sameLists: Term[] = [];
  for (const { name, variable } of outputs) {
    const given = out.scope.find(name);
    if (!given) out.scope.bind(name, variable);
    else if (search?.goal !== "every") checker.alreadyBound({ text: name, span });
    else if (fitsPattern(given, "list", { text: name, span }, checker)) {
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
  if (checkSize(base, span, out) && checker.program.reporter.count === errors) {
    const [starts, ends] = checkRoute(searchForm(base).route, start.type, end.type, span, checker);
    narrow(instruction.start, start, starts, out);
    narrow(instruction.end, end, ends, out);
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
