import type { Card, Diagram, Link } from "./diagram.js";
import { MOST_DETAILS } from "./labels.js";

/** How a diagram is arranged, in the terms of Graphviz. */
export interface Layout {
  /** Whether attributes and edge labels are shown, rather than one caption for each node and a legend. */
  readonly detailed: boolean;
  readonly graphAttributes: string;
  /** The length that a link should have, in inches, if the engine takes one. */
  readonly lengthOf?: (link: Link) => number;
}

/** Layers read best, but their cost explodes with the number of edges. */
const MOST_IN_LAYERS = { cards: 40, links: 60 } as const;
const MOST_DETAILED = { cards: 200, links: 300 } as const;
/** Fitting separate parts into each other's gaps takes seconds when there are hundreds. */
const MOST_INTERLOCKED_PARTS = 150;
/** In inches: about the side of a square with the area of a caption, of a bare card, and what each attribute adds. */
const SIZES = { caption: 1.1, card: 1.9, detail: 0.13 } as const;

function countParts({ cards, links }: Diagram): number {
  const parents = new Map<number, number>();
  const rootOf = (id: number): number => {
    let root = id;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    return root;
  };
  for (const { source, target } of links) {
    const [from, to] = [rootOf(source), rootOf(target)];
    if (from !== to) parents.set(from, to);
  }
  return cards.length - parents.size;
}

/** The links of a busy card are longer, so that its neighbours find room around it. */
function springLengths({ cards, links }: Diagram, detailed: boolean): (link: Link) => number {
  const neighbours = new Map(cards.map(({ id }) => [id, new Set<number>()]));
  for (const { source, target } of links) {
    neighbours.get(source)?.add(target);
    neighbours.get(target)?.add(source);
  }
  const degreeOf = (id: number): number => neighbours.get(id)?.size ?? 0;
  const sizeOf = ({ details }: Card): number =>
    detailed ? SIZES.card + SIZES.detail * Math.min(details.length, MOST_DETAILS.card) : SIZES.caption;
  const size = cards.reduce((total, card) => total + sizeOf(card), 0) / cards.length;
  return ({ source, target }) => size * (0.6 + 0.6 * Math.sqrt(degreeOf(source) + degreeOf(target)));
}

/** Layers for a small diagram and springs for a larger one: either takes a few seconds at most. */
export function chooseLayout(diagram: Diagram): Layout {
  const fits = (most: { cards: number; links: number }): boolean =>
    diagram.cards.length <= most.cards && diagram.links.length <= most.links;
  if (fits(MOST_IN_LAYERS)) {
    return { detailed: true, graphAttributes: "layout=dot, rankdir=LR, nodesep=0.3, ranksep=0.35" };
  }
  const detailed = fits(MOST_DETAILED);
  const packing = countParts(diagram) <= MOST_INTERLOCKED_PARTS ? "node" : "array";
  return {
    detailed,
    graphAttributes: `layout=neato, mode=sgd, overlap=vpsc, sep="+${detailed ? 14 : 4}", pack=16, packmode="${packing}"`,
    lengthOf: springLengths(diagram, detailed),
  };
}
