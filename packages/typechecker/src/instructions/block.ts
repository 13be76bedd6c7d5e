import type { Block, Instruction } from "@minigql/normalizer";
import { match } from "ts-pattern";
import type { BlockBuilder } from "../checker.js";
import { checkCondition } from "../expressions/expression.js";
import { createEdge } from "./edges/create.js";
import { matchEdge } from "./edges/match.js";
import { checkEachRow, checkForeach } from "./nested/loops.js";
import { checkMerge } from "./nested/merge.js";
import { checkOptional, checkSubquery } from "./nested/subqueries.js";
import { checkUnion } from "./nested/union.js";
import { checkNode } from "./nodes.js";
import { checkMatchPath } from "./paths/search.js";
import { checkBindPath, checkDistinctEdges, checkDistinctNodes } from "./paths/whole-paths.js";
import { checkProcedureCall } from "./procedures.js";
import { checkProjection } from "./projections/projection.js";
import { checkLoadCsv, checkUnwind } from "./sources.js";
import { checkDelete, checkDeleteNode, checkDeleteRelation } from "./writes/deletes.js";
import { checkIndexCommand } from "./writes/indexes.js";
import { checkSet, checkSetAll, checkSetLabels } from "./writes/updates.js";

export type InstructionOf<Kind extends Instruction["kind"]> = Extract<Instruction, { kind: Kind }>;

const ROW_KEEPING: ReadonlySet<Instruction["kind"]> = new Set([
  "Set",
  "SetAll",
  "SetLabels",
  "DeleteNode",
  "DeleteRel",
  "Delete",
  "BindPath",
  "EachRow",
  "Foreach",
  "Merge",
  "Optional",
] as const);

export function checkBlock(block: Block, out: BlockBuilder): void {
  for (const instruction of block) {
    checkInstruction(instruction, block, out);
    if (!keepsEveryRow(instruction)) out.checker.program.assignments.rowsMayDrop();
  }
}

function keepsEveryRow(instruction: Instruction): boolean {
  if (instruction.kind === "Return") {
    const { skip, limit } = instruction.projection;
    return !skip && !limit && !instruction.where;
  }
  return "act" in instruction ? instruction.act !== "match" : ROW_KEEPING.has(instruction.kind);
}

function checkInstruction(instruction: Instruction, block: Block, out: BlockBuilder): void {
  match(instruction)
    .with({ kind: "ActOnNode" }, (node) => checkNode(node, block, out))
    .with({ kind: "ActOnRel" }, (edge) => (edge.act === "match" ? matchEdge(edge, out) : createEdge(edge, out)))
    .with({ kind: "Set" }, (set) => checkSet(set, out))
    .with({ kind: "Where" }, ({ condition, span }) => {
      out.filter(checkCondition(condition, "`where`", out), span);
    })
    .with({ kind: "Return" }, (projection) => checkProjection(projection, out))
    .with({ kind: "DeleteNode" }, (deletion) => checkDeleteNode(deletion, out))
    .with({ kind: "DeleteRel" }, (deletion) => checkDeleteRelation(deletion, out))
    .with({ kind: "Delete" }, (deletion) => checkDelete(deletion, out))
    .with({ kind: "SetAll" }, (set) => checkSetAll(set, out))
    .with({ kind: "SetLabels" }, (set) => checkSetLabels(set, out))
    .with({ kind: "BindPath" }, (path) => checkBindPath(path, out))
    .with({ kind: "DistinctEdges" }, (edges) => checkDistinctEdges(edges, out))
    .with({ kind: "DistinctNodes" }, (nodes) => checkDistinctNodes(nodes, out))
    .with({ kind: "MatchPath" }, (path) => checkMatchPath(path, out))
    .with({ kind: "Unwind" }, (unwind) => checkUnwind(unwind, out))
    .with({ kind: "LoadCsv" }, (load) => checkLoadCsv(load, out))
    .with({ kind: "Optional" }, (optional) => checkOptional(optional, out))
    .with({ kind: "Merge" }, (merge) => checkMerge(merge, out))
    .with({ kind: "EachRow" }, (each) => checkEachRow(each, out))
    .with({ kind: "Foreach" }, (each) => checkForeach(each, out))
    .with({ kind: "Subquery" }, (subquery) => checkSubquery(subquery, out))
    .with({ kind: "Union" }, (union) => checkUnion(union, out))
    .with({ kind: "Call" }, (call) => checkProcedureCall(call, out))
    .with({ kind: "ChangeIndex" }, ({ command }) => checkIndexCommand(command, out))
    .exhaustive();
}
