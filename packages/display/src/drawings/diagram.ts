import { Fault } from "@minigql/diagnostics";
import { count } from "../text/count.js";

/** @internal A name and what stands beside it: an attribute's value, or its type. */
export type Detail = readonly [name: string, text: string];

/** @internal */
export interface Card {
  readonly id: number;
  /** Cards with the same title have the same colour. */
  readonly title: string;
  readonly subtitle: string;
  /** All that is shown of the card in a crowded picture. */
  readonly caption: string;
  readonly details: readonly Detail[];
  readonly highlighted?: boolean;
}

/** @internal */
export interface Link {
  readonly source: number;
  readonly target: number;
  readonly title: string;
  readonly directed: boolean;
  readonly details: readonly Detail[];
  readonly highlighted?: boolean;
}

/** What a picture shows, whether of a graph or of a schema. Its texts are plain: each writer escapes them. */
export interface Diagram {
  /** @internal */
  readonly cards: readonly Card[];
  /** @internal */
  readonly links: readonly Link[];
}

export interface GraphSize {
  readonly nodeCount: number;
  readonly edgeCount: number;
}

const LARGEST: GraphSize = { nodeCount: 1000, edgeCount: 5000 };

function describe({ nodeCount, edgeCount }: GraphSize): string {
  return `${count(nodeCount, "node")} and ${count(edgeCount, "edge")}`;
}

/** Why a graph of this size cannot be drawn, or nothing if it can. */
export function drawingFault(size: GraphSize): Fault | undefined {
  if (size.nodeCount <= LARGEST.nodeCount && size.edgeCount <= LARGEST.edgeCount) return undefined;
  const hint = `a drawing holds up to ${describe(LARGEST)}; choose a part with \`where\` or \`limit\``;
  return new Fault("TooLargeToDraw", `a graph of ${describe(size)} is too large to draw`, hint);
}

export function assertDrawable(size: GraphSize): void {
  const fault = drawingFault(size);
  if (fault) throw fault;
}
