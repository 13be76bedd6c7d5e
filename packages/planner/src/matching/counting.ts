import type { Variable } from "@minigql/typechecker/internal";
import type { Exceptions } from "../plan.js";
import type { Draft } from "./draft.js";
import type { EdgePart, Part, Pattern } from "./pattern.js";

export interface Counting {
  readonly except?: Exceptions;
  /** The conditions that the exceptions stand for. */
  readonly conditions: readonly Part[];
}

/** The variable that a part only asks this one to differ from, if that is bound and sure to be an element. */
function unlike(variable: Variable, { instruction }: Part, draft: Draft): Variable | undefined {
  if (instruction.kind !== "Where") return undefined;
  const { condition } = instruction;
  const isDifference =
    condition.kind === "distinctEdges" || (condition.kind === "chain" && condition.operators[0] === "<>");
  const both = isDifference ? condition.args.flatMap((arg) => (arg.kind === "variable" ? [arg] : [])) : [];
  const other =
    both.length === 2 && condition.args.length === 2
      ? both.find((arg) => arg.variable.slot !== variable.slot)
      : undefined;
  const isElement = other && other.type.kind === variable.type.kind && !other.type.nullable;
  return isElement && draft.areBound([other.variable.slot]) ? other.variable : undefined;
}

/** How the ways along these edges to a node can be counted, if nothing reads the node or the edges. */
export function countingOf(
  far: Variable,
  parts: readonly EdgePart[],
  pattern: Pattern,
  draft: Draft,
): Counting | undefined {
  const [aboutNode, ...aboutEdges] = [far, ...parts.flatMap(({ instruction }) => instruction.edge ?? [])].map(
    (variable) => pattern.othersAbout(variable, parts)?.map((part) => ({ part, other: unlike(variable, part, draft) })),
  );
  if (!aboutNode || !aboutEdges.every((about) => about !== undefined)) return undefined;
  const all = [...aboutNode, ...aboutEdges.flat()];
  if (all.length === 0) return { conditions: [] };
  if (parts.length > 1 || all.some(({ other }) => !other)) return undefined;
  const [nodes, edges] = [aboutNode, aboutEdges.flat()].map((about) => about.flatMap(({ other }) => other ?? []));
  return { except: { nodes, edges }, conditions: all.map(({ part }) => part) };
}
