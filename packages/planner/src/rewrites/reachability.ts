import { outputsOf, type PathSearch } from "@minigql/typechecker/internal";
import { repeatedHop } from "../analysis/routes.js";
import type { Movable } from "../matching/pattern.js";

/** Along one repeated edge, the shortest walk to another node repeats nothing, so every restrictor allows it. */
function reachesSameEnds(search: PathSearch): boolean {
  return search.restrictor === "walk" || repeatedHop(search) !== undefined;
}

/** Where only the set of rows matters, a search whose paths nobody reads need find each end only once. */
export function withEndsOnly(run: readonly Movable[]): Movable[] {
  return run.map((instruction) =>
    instruction.kind === "MatchPath" &&
    instruction.goal === "every" &&
    outputsOf(instruction).length === 0 &&
    reachesSameEnds(instruction)
      ? { ...instruction, goal: "reach" }
      : instruction,
  );
}
