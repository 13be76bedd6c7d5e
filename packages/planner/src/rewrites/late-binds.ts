import type { TypedBlock, TypedInstruction } from "@minigql/typechecker/internal";
import { mentionsIn } from "../analysis/mentions.js";

/** Works out the columns that a sort does not need after its `limit`, for the few rows that are left. */
export function withLateBinds(block: TypedBlock): TypedBlock {
  const moved: TypedInstruction[] = [];
  for (const instruction of block) {
    if (instruction.kind !== "Page" || instruction.order.length === 0 || !instruction.limit) {
      moved.push(instruction);
      continue;
    }
    const needed = new Set(mentionsIn(instruction).keys());
    const [early, late]: TypedInstruction[][] = [[], []];
    for (let last = moved.at(-1); last?.kind === "Bind"; last = moved.at(-1)) {
      const isNeeded = needed.has(last.variable.slot);
      for (const slot of isNeeded ? mentionsIn(last).keys() : []) needed.add(slot);
      (isNeeded ? early : late).push(last);
      moved.pop();
    }
    for (const next of [...early.reverse(), instruction, ...late.reverse()]) moved.push(next);
  }
  return moved;
}
