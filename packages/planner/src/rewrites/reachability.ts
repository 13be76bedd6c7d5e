import { outputsOf, type PathSearch } from "@minigql/typechecker";
import { repeatedHop } from "../analysis/routes.js";
import type { Movable } from "../matching/pattern.js";

/** The goal that finds the same ends as listing every path does, if there is a quick one. */
function goalForEnds(search: PathSearch): PathSearch["goal"] {
  if (search.restrictor === "walk") return "reach";
  const hop = repeatedHop(search);
  if (!hop) return search.goal;
  // The shortest walk to a node repeats nothing, unless it leads back to the start. One way round, it is still a trail.
  return search.restrictor === "trail" && hop.direction !== "either" ? "reach" : "shortest";
}

/** Where only the set of rows matters, a search whose paths nobody reads need find each end only once. */
export function withEndsOnly(run: readonly Movable[]): Movable[] {
  return run.map((instruction) =>
    instruction.kind === "MatchPath" && instruction.goal === "every" && outputsOf(instruction).length === 0
      ? { ...instruction, goal: goalForEnds(instruction) }
      : instruction,
  );
}
