import type { Statistics } from "@minigql/graph";
import type { Connection } from "@minigql/typechecker/internal";
import type { Labels } from "./estimates.js";

function relationsIn(labels: Labels): string[] | undefined {
  if (labels?.kind === "label") return [labels.name];
  const parts = labels?.kind === "or" ? labels.operands.map(relationsIn) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** What is sure of the graph's edges, as opposed to estimated. A plan may leave out a test that these settle. */
export class Certainties {
  /** Set once the statement may have changed edges or labels, of which the statistics know nothing. */
  areOutdated = false;

  constructor(private readonly statistics: Statistics) {}

  /** Whether the node at one end of each such edge has the labels. */
  hasLabelsAt(
    { labels, direction }: Pick<Connection, "labels" | "direction">,
    end: "start" | "end",
    wanted: Labels,
  ): boolean {
    if (wanted?.kind !== "label") return false;
    const along = (direction === "right") === (end === "end") ? "target" : "source";
    const ends = direction === "either" ? (["source", "target"] as const) : ([along] as const);
    return this.holdsForEach(labels, (relation) =>
      ends.every((side) => this.statistics.endsHaveLabel?.(relation, side, wanted.name)),
    );
  }

  isLoopFree({ labels }: Pick<Connection, "labels">): boolean {
    return this.holdsForEach(labels, (relation) => this.statistics.isLoopFree?.(relation));
  }

  private holdsForEach(labels: Labels, holds: (relation: string) => boolean | undefined): boolean {
    return !this.areOutdated && (relationsIn(labels)?.every(holds) ?? false);
  }
}
