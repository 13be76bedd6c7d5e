import type { Movable } from "../matching/pattern.js";

/** Drops the test that a bound node is there when an edge must lead from it anyway. */
export function withoutImpliedExistence(run: readonly Movable[]): Movable[] {
  const ends = new Set(
    run.flatMap((instruction) =>
      instruction.kind === "MatchEdge" ? [instruction.start.slot, instruction.end.slot] : [],
    ),
  );
  return run.filter((instruction) => {
    if (instruction.kind !== "Where" || instruction.condition.kind !== "hasLabels" || instruction.condition.labels)
      return true;
    const [subject] = instruction.condition.args;
    return !(subject.kind === "variable" && subject.type.kind === "node" && ends.has(subject.variable.slot));
  });
}
