import type { Regex } from "@minigql/automata";
import { outputsOf, type PathSearch, type Segment } from "../../typed/path-search.js";
import { readVariable, type Term, type Variable, variablesOf } from "../../typed/terms.js";
import { ANY, BOOL, listOf } from "../../types/type.js";

/** `all(x in nodes(p) where …)` and its kin as a condition on one segment of the path. */
function onSegment(condition: Term, segment: Segment, search: PathSearch): Term | undefined {
  if (condition.kind !== "quantifier" || (condition.quantifier !== "all" && condition.quantifier !== "none"))
    return undefined;
  const [list, test] = condition.args;
  const isRead = (term: Term, variable?: Variable): boolean =>
    term.kind === "variable" && term.variable.slot === variable?.slot;
  const isPartOfPath = (name: string): boolean =>
    list.kind === "call" && list.name === name && isRead(list.args[0], search.path);
  const captured = segment.captures.filter(({ into }) => isRead(list, into)).map(({ from }) => from);
  const edges = isPartOfPath("relationships") ? segment.hops.map((hop) => hop.edge) : captured;
  const elements = isPartOfPath("nodes") ? segment.nodes : edges;
  const outputs = outputsOf(search).map((output) => output.slot);
  if (elements.length === 0 || variablesOf(test).some(({ slot }) => outputs.includes(slot))) return undefined;
  const items: Term = {
    kind: "list",
    args: elements.map((element) => readVariable(element, list.span)),
    type: listOf(ANY),
    span: list.span,
  };
  return { ...condition, args: [items, test] };
}

/** The search under conditions on its whole path. Those that each step can answer let it leave out what fails them. */
export function underConditions(search: PathSearch, conditions: readonly Term[]): PathSearch {
  const { route } = search;
  const segment = route.kind === "repeat" && route.body.kind === "letter" ? route.body.letter : undefined;
  const steps = conditions.map((condition) => segment && onSegment(condition, segment, search));
  // A path of no edges has a node, but no step.
  const rest = conditions.filter((_, at) => !steps[at] || (route.kind === "repeat" && route.min === 0));
  const whole: Term | undefined =
    rest.length > 0 ? { kind: "logical", operator: "and", args: rest, type: BOOL, span: rest[0].span } : undefined;
  if (!segment || route.kind !== "repeat") return { ...search, whole };
  const letter = { ...segment, conditions: [...segment.conditions, ...steps.filter((step) => step !== undefined)] };
  const body: Regex<Segment> = { kind: "letter", letter };
  return { ...search, route: { ...route, body }, whole };
}
