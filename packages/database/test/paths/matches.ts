// Every way in which a pattern fits a graph, by brute force. A match is `{nodes, edges, cost, bound}`, and `bound` lists
// each variable with a node or an edge that it took, in the order of the path.
import { endsOf, nodeIds, stepsFrom } from "./oracle.js";

const MOST_MATCHES = 3000;

export class TooManyMatches extends Error {}

const isDistinct = (items) => new Set(items).size === items.length;
const MODES = { walk: () => true, trail: ({ edges }) => isDistinct(edges), acyclic: ({ nodes }) => isDistinct(nodes) };

export function onePerPair(matches) {
  return [...new Map(matches.map((match) => [endsOf(match).join(), match])).values()];
}

/** Walks are endless, so `thin` says which of a quantified part's are worth going on with. */
export function matchesOf(graph, pattern, mode, thin = (matches) => matches) {
  const ofNode = ({ name, only, not }) =>
    nodeIds(graph)
      .filter((k) => k === (only ?? k) && k !== not)
      .map((k) => ({ nodes: [k], edges: [], cost: 0, bound: [[name, { id: k, k }]] }));

  const ofEdge = (part) =>
    nodeIds(graph).flatMap((from) =>
      stepsFrom(graph, from, part)
        .filter(({ edge }) => edge.w < (part.below ?? Infinity))
        .map(({ edge, to }) => ({
          nodes: [from, to],
          edges: [edge],
          cost: part.hasCost ? edge.w : 0,
          bound: [[part.name, edge]],
        })),
    );

  const join = (firsts, seconds) => {
    const joined = [];
    for (const first of firsts) {
      for (const second of seconds.filter(({ nodes }) => nodes[0] === first.nodes.at(-1))) {
        const match = {
          nodes: [...first.nodes, ...second.nodes.slice(1)],
          edges: [...first.edges, ...second.edges],
          cost: first.cost + second.cost,
          bound: [...first.bound, ...second.bound],
        };
        if (MODES[mode](match) && joined.push(match) > MOST_MATCHES) throw new TooManyMatches();
      }
    }
    return joined;
  };

  const ofPart = (part) => {
    const once = part.parts ? ofSequence(part) : ofEdge(part);
    if (!part.repeat) return once;
    const { least, most } = part.repeat;
    // A walk with more rounds than this begins two of the spare ones at the same node, and can do without those between.
    const rounds = mode === "walk" && most === Infinity ? least + graph.size : most;
    const found = [];
    for (let round = 0, reached = ofNode({}); round <= rounds && reached.length > 0; round++) {
      if (round >= least) found.push(...reached);
      if (round < rounds) reached = thin(join(reached, once));
    }
    return thin(found);
  };

  const ofSequence = ({ nodes, parts, where }) =>
    parts
      .reduce((matches, part, at) => join(join(matches, ofPart(part)), ofNode(nodes[at + 1])), ofNode(nodes[0]))
      .filter(({ bound }) => {
        if (!where) return true;
        const [left, right] = where.map(([name, attribute]) => new Map(bound).get(name)[attribute]);
        return left <= right;
      });

  return ofSequence(pattern);
}
