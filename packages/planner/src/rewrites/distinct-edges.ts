import type { Term } from "@minigql/typechecker/internal";
import type { Certainties } from "../analysis/certainties.js";
import type { Hazards } from "../analysis/hazards.js";
import type { Movable } from "../matching/pattern.js";

type MatchEdge = Extract<Movable, { kind: "MatchEdge" }>;
/** The slots of two nodes. */
type Pair = readonly [number, number];

/** The source and the target, in each way that the edge may lie. */
function orientations({ start, end, direction }: MatchEdge): Pair[] {
  const [along, against]: Pair[] = [
    [start.slot, end.slot],
    [end.slot, start.slot],
  ];
  return direction === "either" ? [along, against] : [direction === "right" ? along : against];
}

/** The two variables that `a <> b`, or `a.x < b.x` and the like, keeps apart. */
function keptApartBy(condition: Term): Pair[] {
  if (
    condition.kind !== "chain" ||
    condition.operators.length > 1 ||
    !["<>", "<", ">"].includes(condition.operators[0])
  )
    return [];
  const [left, right] = condition.args;
  const areAlike = left.kind === "call" ? right.kind === "call" && left.name === "id" && right.name === "id" : false;
  // NaN differs from itself, but is neither less nor greater.
  const isOrdered =
    left.kind === "attribute" &&
    right.kind === "attribute" &&
    left.name === right.name &&
    condition.operators[0] !== "<>";
  const [first, second] = areAlike || isOrdered ? [left.args[0], right.args[0]] : [left, right];
  return first.kind === "variable" && second.kind === "variable" ? [[first.variable.slot, second.variable.slot]] : [];
}

/** If two edges were one, their sources would be one node and so would their targets. */
function cannotCoincide(first: MatchEdge, second: MatchEdge, apart: readonly Pair[]): boolean {
  return orientations(first).every(([source, target]) =>
    orientations(second).every(([otherSource, otherTarget]) => {
      const [sources, targets] = [
        [source, otherSource],
        [target, otherTarget],
      ];
      const merged = sources.some((slot) => targets.includes(slot)) ? [[...sources, ...targets]] : [sources, targets];
      return apart.some((pair) => merged.some((same) => pair.every((slot) => same.includes(slot))));
    }),
  );
}

/** Drops the test that two edges differ where that follows from nodes that must differ: by a condition, or for want of loops. */
export function withoutSettledDistinctness(
  run: readonly Movable[],
  certainties: Certainties,
  hazards: Hazards,
): Movable[] {
  const edges = run.filter((instruction) => instruction.kind === "MatchEdge");
  const edgeOf = (term: Term): MatchEdge | undefined =>
    edges.find(({ edge }) => term.kind === "variable" && edge?.slot === term.variable.slot);
  return run.filter((instruction, at) => {
    if (instruction.kind !== "Where" || instruction.condition.kind !== "distinctEdges") return true;
    const [first, second, ...more] = instruction.condition.args.map(edgeOf);
    if (!first || !second || more.length > 0) return true;
    // Nothing that can fail may see the rows that the test would have dropped.
    const failing = run.findIndex((later, position) => position > at && hazards.instructionCanFail(later));
    const apart = run.slice(0, failing < 0 ? run.length : failing).flatMap((other) => {
      if (other.kind === "MatchEdge") return certainties.isLoopFree(other) ? orientations(other) : [];
      return other.kind === "Where" ? keptApartBy(other.condition) : [];
    });
    return !cannotCoincide(first, second, apart);
  });
}
