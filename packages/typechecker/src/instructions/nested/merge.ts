import type { Block } from "@minigql/normalizer";
import type { BlockBuilder } from "../../checker.js";
import { repeatedly } from "../../flow/blocks.js";
import { Scope } from "../../scope.js";
import { writes } from "../../typed/instructions.js";
import type { InstructionOf } from "../block.js";
import type { Inner } from "./inner-blocks.js";
import { adopt, checkInner } from "./inner-blocks.js";

export function checkMerge(merge: InstructionOf<"Merge">, out: BlockBuilder): void {
  const { span } = merge;
  const { checker } = out;
  const branch = (pattern: Block, updates: Block): Inner =>
    checkInner([...pattern, ...updates], new Scope(out.scope), out);
  // Creating comes first, as it may widen the schema that matching is checked against.
  const [{ inner: create }, match] = repeatedly([...merge.onCreate, ...merge.onMatch], checker, () => [
    branch(merge.create, merge.onCreate),
    branch(merge.match, merge.onMatch),
  ]);
  for (const { name, variable } of match.columns) {
    const value = create.read({ text: name, span });
    if (value.kind === "variable") checker.program.assignments.noteMerged(variable, value.variable);
    create.emit({ kind: "Bind", variable, value, span });
  }
  const { instructions } = match.inner;
  const firstUpdate = instructions.findIndex((instruction) => writes([instruction]));
  const cut = firstUpdate < 0 ? instructions.length : firstUpdate;
  const bodies = { match: instructions.slice(0, cut), onMatch: instructions.slice(cut), create: create.instructions };
  out.emit({ kind: "Merge", ...bodies, outputs: adopt(match.columns, false, out), span });
}
