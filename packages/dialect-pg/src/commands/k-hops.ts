import { compareCodePoints, SyntaxBuilder } from "@minigql/dialect/internal";
import { Clock } from "@minigql/evaluator/internal";
import { NodeRef, type Value } from "@minigql/graph";
import type { Clause, ComparisonOperator } from "@minigql/parser/internal";
import type { PgView } from "../model/pg-view.js";
import type { CommandOf, Operator } from "../syntax/tree.js";
import { type Frontier, skipAhead } from "./skip-ahead.js";
import { elementsFrom, lower, type Step } from "./step.js";

/** Up to this many hops are one query. More are taken one by one, to see when the frontier repeats. */
const MOST_UNROLLED = 8n;

const COMPARISONS: Readonly<Record<Operator, readonly [ComparisonOperator, holds: (order: number) => boolean]>> = {
  "==": ["=", (order) => order === 0],
  "!=": ["<>", (order) => order !== 0],
  "/=": ["<>", (order) => order !== 0],
  "<": ["<", (order) => order < 0],
  "<=": ["<=", (order) => order <= 0],
  ">": [">", (order) => order > 0],
  ">=": [">=", (order) => order >= 0],
};

/**
 * The engine orders strings by UTF-16 code unit, which agrees with code points unless both have a unit from U+D800 on.
 * Nor does it compare a string with the lists, times or mixed values that a graph from elsewhere has under a String.
 */
function needsPrintedText(given: Value, kinds: readonly string[]): given is string {
  return typeof given === "string" && (/[\ud800-\uffff]/.test(given) || kinds.some((kind) => kind !== "string"));
}

/** From `v0`. Each vertex goes on once per hop, however many paths lead to it. */
function hops(at: SyntaxBuilder, count: number): Clause[] {
  return Array.from({ length: count }, (_, hop) => [
    at.match([at.pattern(at.node(`v${hop}`), [at.edge(), at.node(`v${hop + 1}`)])]),
    at.with([`v${hop + 1}`], { distinct: true }),
  ]).flat();
}

export function kHops(command: CommandOf<"kHops">, view: PgView): Step<Frontier> {
  const { count, from, operator, property, span } = command;
  const { graph } = view;
  const at = new SyntaxBuilder(span);
  const given = view.read("node", command);
  const comparison = operator && COMPARISONS[operator];
  const text = comparison && needsPrintedText(given, view.kindsOf("node", property.text)) ? given : undefined;

  const isUnrolled = count <= MOST_UNROLLED;
  const unrolled = isUnrolled ? Number(count) : 0;
  const fromFrontier = [at.unwind(at.parameter("frontier"), "v0"), at.match([at.pattern(at.node("v0"))])];
  const found = at.attribute(`v${unrolled}`, property.text);
  const oneHop = isUnrolled ? undefined : lower(at, view, [...fromFrontier, ...hops(at, 1), at.return(["v1"])]);
  const rest = lower(at, view, [
    ...(from || oneHop ? fromFrontier : [at.match([at.pattern(at.node("v0"))])]),
    ...hops(at, unrolled),
    at.where(
      comparison && text === undefined
        ? at.binary(found, comparison[0], at.parameter("given"))
        : at.unary("is not null", found),
    ),
    at.return([`v${unrolled}`]),
  ]);

  return {
    queries: oneHop ? [oneHop, rest] : [rest],
    async run(limits) {
      const ask = async (query: typeof rest, vertices: Frontier): Promise<Frontier> => {
        const frontier: Value[] = [];
        for (const vertex of vertices) frontier.push(new NodeRef(vertex));
        return new Int32Array(await elementsFrom(query, graph, { frontier, given }, limits)).sort();
      };
      let frontier: Frontier = from ? Int32Array.of(view.require(from, "node").id) : new Int32Array(0);
      if (oneHop) {
        const clock = new Clock();
        clock.start(limits);
        frontier = await skipAhead(from ? frontier : graph.nodes.ids(), count, async (vertices) => {
          if (clock.check()) await clock.pause();
          return ask(oneHop, vertices);
        });
      }
      const vertices = await ask(rest, frontier);
      if (!comparison || text === undefined) return vertices;
      const printed = (vertex: number): string =>
        view.print("node", vertex, property.text, graph.nodes.get(vertex, property.text));
      return vertices.filter((vertex) => comparison[1](compareCodePoints(printed(vertex), text)));
    },
  };
}
