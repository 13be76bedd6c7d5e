import { type Automaton, compile, product, type Regex, reversed, substitute } from "@minigql/automata/internal";
import type { Checker } from "../checker.js";
import type { Hop, Segment } from "../typed/path-search.js";
import { labelsOf, type Type } from "../types/type.js";

/** Being at a node, or following an edge. In the schema it has one label, and in a pattern any of several. */
interface Move {
  readonly direction?: Hop["direction"];
  readonly labels?: readonly string[];
}

/** The schema as an automaton, with a state for each node type. */
function schemaAutomaton(labels: readonly string[], backwards: boolean, checker: Checker): Automaton<Move> {
  const stateOf = new Map(labels.map((label, at) => [label, at + 1]));
  const stay = (label: string): { letter: Move; to: number } => ({
    letter: { labels: [label] },
    to: stateOf.get(label) ?? 0,
  });
  const states = labels.map((label) => ({ accepting: true, transitions: [stay(label)] }));
  for (const { source = "", label, target = "" } of checker.program.schema.typesOf("edge")) {
    const [from = 0, to = 0] = (backwards ? [target, source] : [source, target]).map((end) => stateOf.get(end));
    if (from === 0 || to === 0) continue;
    states[from - 1].transitions.push({ letter: { direction: "right", labels: [label] }, to });
    states[to - 1].transitions.push({ letter: { direction: "left", labels: [label] }, to: from });
  }
  return [{ accepting: false, transitions: labels.map(stay) }, ...states];
}

function fitting(wanted: Move, offered: Move): true | undefined {
  const goesRight =
    wanted.direction === offered.direction || (wanted.direction === "either" && offered.direction !== undefined);
  return (goesRight && (wanted.labels?.includes(offered.labels?.[0] ?? "") ?? true)) || undefined;
}

function movesOf(route: Regex<Segment>, start: Type, end: Type, checker: Checker): Regex<Move> {
  const at = (type: Type): Regex<Move> => ({ kind: "letter", letter: { labels: labelsOf(type) } });
  // An inferred schema does not say which labels go together, so a second label on a node proves nothing.
  const inner = (type: Type): Regex<Move>[] => (checker.program.schema.hasDeclarations ? [at(type)] : []);
  const middle = substitute(route, ({ nodes, hops }): Regex<Move> => {
    const steps = hops.flatMap(({ direction, edge }, position): Regex<Move>[] => [
      { kind: "letter", letter: { direction, labels: labelsOf(edge.type) } },
      ...inner(nodes[position + 1].type),
    ]);
    return { kind: "sequence", parts: [...inner(nodes[0].type), ...steps] };
  });
  return { kind: "sequence", parts: [at(start), middle, at(end)] };
}

/** The labels that the schema allows at the start and at the end of a route. */
export function labelsAtEnds(route: Regex<Segment>, start: Type, end: Type, checker: Checker): [string[], string[]] {
  const { schema } = checker.program;
  const labels = schema.labels("node");
  const moves = movesOf(route, start, end, checker);
  const [starts, ends] = [true, false].map((backwards) => {
    const states = product(
      compile(backwards ? reversed(moves) : moves),
      schemaAutomaton(labels, backwards, checker),
      fitting,
    );
    return states.filter((state) => state.accepting).map(({ pair }) => labels[pair[1] - 1]);
  });
  return [starts, ends];
}
