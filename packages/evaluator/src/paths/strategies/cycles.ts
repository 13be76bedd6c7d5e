import { NONE } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import type { Marks } from "../progress/marks.js";
import type { Findings, Found, Search } from "../search.js";
import { BestFirst } from "./best-first.js";

/** Each first move of a search, as a path of its own, and the state that it leads to. */
function firstMoves({ automaton, from, row, goal }: Search): (Found & { state: number })[] {
  return automaton[0].transitions.flatMap(({ letter, to }) => {
    const { nodes, edges, start, end } = letter.from(from, row);
    return Array.from(nodes.subarray(start, end), (node, offset) => {
      const at = start + offset;
      const cost = goal === "cheapest" ? (letter.costs?.[at] ?? 0) : letter.length;
      return {
        node,
        edges: [...edges.subarray(at * letter.length, (at + 1) * letter.length)],
        movers: [letter],
        cost,
        state: to,
      };
    });
  });
}

/**
 * The best ways back to the start that do not use their first edge again, which the best walks mostly do where edges
 * can be followed either way. No trail is better than they are. Gives their distance, which is infinite without any.
 */
export function* bestCycles(
  search: Search,
  marks: Marks,
  keeps: "one" | "all",
): Generator<typeof TICK, [number, Findings]> {
  const moves = search.mostSegments > 0 ? firstMoves(search) : [];
  let best = Number.POSITIVE_INFINITY;
  function* after(move: (typeof moves)[number]): Findings {
    const outset = { state: move.state, segments: 1, bannedEdge: move.edges[0] ?? NONE };
    const tree = new BestFirst({ ...search, from: move.node, to: search.from }, marks, keeps, outset);
    for (const reached of tree.run(best - move.cost)) {
      if (reached === TICK) yield TICK;
      for (const rest of reached ? tree.pathsTo(reached) : []) {
        yield {
          node: rest.node,
          edges: [...move.edges, ...rest.edges],
          movers: [...move.movers, ...rest.movers],
          cost: move.cost + rest.cost,
        };
      }
    }
  }
  const bestMoves: typeof moves = [];
  for (const move of moves) {
    for (const path of after(move)) {
      yield TICK;
      if (path === TICK) continue;
      if (path.cost < best) [best, bestMoves.length] = [path.cost, 0];
      if (path.cost === best) bestMoves.push(move);
      break;
    }
  }
  function* paths(): Findings {
    best = Number.POSITIVE_INFINITY;
    for (const move of bestMoves) yield* after(move);
  }
  return [best, paths()];
}
