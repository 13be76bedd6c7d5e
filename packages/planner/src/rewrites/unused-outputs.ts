import type { Variable } from "@minigql/typechecker/internal";
import { mentionsIn } from "../analysis/mentions.js";
import type { Movable } from "../matching/pattern.js";

/** Drops the edges, lists and paths that nothing reads. The rows stay the same. */
export function withoutUnusedOutputs(
  run: readonly Movable[],
  isReadOutside: (variable: Variable) => boolean,
): Movable[] {
  const all = mentionsIn(run);
  const pruned = run.flatMap((instruction): Movable[] => {
    const own = mentionsIn(instruction);
    const isRead = (variable: Variable): boolean =>
      isReadOutside(variable) || all.get(variable.slot) !== own.get(variable.slot);
    const ifRead = (variable?: Variable): Variable | undefined => (variable && isRead(variable) ? variable : undefined);
    if (instruction.kind === "Bind") return isRead(instruction.variable) ? [instruction] : [];
    if (instruction.kind === "MatchEdge" && instruction.use === "enumerated")
      return [{ ...instruction, edge: ifRead(instruction.edge) }];
    if (instruction.kind !== "MatchPath" || instruction.whole) return [instruction];
    return [
      {
        ...instruction,
        captures: instruction.captures.filter(isRead),
        edges: ifRead(instruction.edges),
        path: ifRead(instruction.path),
      },
    ];
  });
  // A path that is dropped no longer reads its edges.
  return pruned.length < run.length ? withoutUnusedOutputs(pruned, isReadOutside) : pruned;
}
