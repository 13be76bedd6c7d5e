import type { AggregateCall, TypedBlock, TypedInstruction } from "@minigql/typechecker/internal";
import { isVolatile } from "./hazards.js";

/** What matters of the rows of a pattern: each one, how many there are of each kind, or only which kinds there are. */
export type Demand = "rows" | "counts" | "set";

export interface Consumer {
  readonly demand: Demand;
  /** The instructions up to the one that merges the rows. Empty where the end of the block does that. */
  readonly instructions: readonly TypedInstruction[];
}

function ignoresRepeats({ name, distinct }: AggregateCall): boolean {
  return distinct || name === "min" || name === "max";
}

function takesWeights(call: AggregateCall): boolean {
  return ignoresRepeats(call) || call.name === "count" || call.name === "sum" || call.name === "avg";
}

function demandOf(instruction: TypedInstruction): Demand {
  if (instruction.kind === "Distinct") return "set";
  if (instruction.kind !== "Aggregate") return "rows";
  return instruction.calls.every(ignoresRepeats) ? "set" : instruction.calls.every(takesWeights) ? "counts" : "rows";
}

/** What takes the rows that reach a position of a block. `atEnd` is the demand on the block's own rows. */
export function consumerAt(block: TypedBlock, position: number, atEnd: Demand): Consumer {
  for (let at = position; at < block.length; at++) {
    const instruction = block[at];
    if (instruction.kind !== "Bind" || isVolatile(instruction.value)) {
      return { demand: demandOf(instruction), instructions: block.slice(position, at + 1) };
    }
  }
  return { demand: atEnd, instructions: [] };
}
