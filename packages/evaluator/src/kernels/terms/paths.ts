import { type EdgeRef, isList, type NodeRef, type PathRef, type Value } from "@minigql/graph/internal";
import type { TermOf } from "@minigql/typechecker/internal";
import type { Context } from "../../runtime/context.js";
import { pathAlong } from "../../values/paths.js";
import { compileArgs, type Kernel, rowByRow } from "../kernel.js";
import { compareVectors } from "../vectors/comparisons.js";

function edgeIds(parts: readonly Value[]): number[] {
  return parts.flatMap((part) => (isList(part) ? edgeIds(part) : part === null ? [] : [(part as EdgeRef).id]));
}

export function pathKernel(term: TermOf<"path">, context: Context): Kernel {
  return rowByRow(
    compileArgs(term, context),
    ([start, ...edges]) => start && pathAlong((start as NodeRef).id, edgeIds(edges), context.graph),
  );
}

export function distinctEdgesKernel(term: TermOf<"distinctEdges">, context: Context): Kernel {
  const args = compileArgs(term, context);
  if (args.length === 2 && term.args.every((arg) => arg.type.kind === "edge")) {
    return (batch) => compareVectors("<>", args[0](batch), args[1](batch));
  }
  return rowByRow(args, (parts) => {
    const ids = edgeIds(parts);
    return new Set(ids).size === ids.length;
  });
}

export function distinctNodesKernel(term: TermOf<"distinctNodes">, context: Context): Kernel {
  return rowByRow(
    compileArgs(term, context),
    ([path]) => new Set((path as PathRef).nodes).size === (path as PathRef).nodes.length,
  );
}
