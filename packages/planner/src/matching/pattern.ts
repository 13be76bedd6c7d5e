import {
  type Matching,
  outputsOf,
  type Term,
  type TypedInstruction,
  termsOf,
  type Variable,
  variablesOf,
} from "@minigql/typechecker/internal";
import type { Hazards } from "../analysis/hazards.js";
import { mentionsIn } from "../analysis/mentions.js";
import type { Lookup } from "../plan.js";

type Of<Kind extends TypedInstruction["kind"]> = Extract<TypedInstruction, { kind: Kind }>;

/** The instructions that can be put in another order. The only `Bind` among them is that of a path. */
export type Movable = Matching | Of<"Bind">;

/** One instruction of a pattern, with what decides where it can stand. */
export interface Part<Instruction extends Movable = Movable> {
  readonly instruction: Instruction;
  /** The slots that must be bound before it. The ends of a connection are not among them. */
  readonly needs: readonly number[];
  readonly canFail: boolean;
}

export type NodePart = Part<Of<"MatchNode">>;
export type EdgePart = Part<Of<"MatchEdge">>;
export type ConnectionPart = Part<Of<"MatchEdge" | "MatchPath">>;

export interface Candidate extends Lookup {
  readonly condition: Term;
  readonly needs: readonly number[];
}

function slotsOf(terms: readonly Term[]): number[] {
  return terms.flatMap(variablesOf).map((variable) => variable.slot);
}

function needsOf(instruction: Movable): number[] {
  if (instruction.kind === "Where") return slotsOf([instruction.condition]);
  if (instruction.kind === "Bind") return slotsOf([instruction.value]);
  if (instruction.kind === "MatchEdge")
    return instruction.use === "given" && instruction.edge ? [instruction.edge.slot] : [];
  if (instruction.kind === "MatchNode") return [];
  // The condition on a whole path is tested with the path's ends and outputs bound.
  const own = [instruction.start, instruction.end, ...outputsOf(instruction)].map((variable) => variable.slot);
  const ofWhole = slotsOf(instruction.whole ? [instruction.whole] : []).filter((slot) => !own.includes(slot));
  return [...slotsOf(termsOf({ ...instruction, whole: undefined })), ...ofWhole];
}

/** The variables that an instruction binds, other than the ends of a connection. */
export function boundBy(instruction: Movable): Variable[] {
  if (instruction.kind === "MatchNode") return [instruction.node];
  if (instruction.kind === "Bind") return [instruction.variable];
  if (instruction.kind === "MatchPath") return outputsOf(instruction);
  return instruction.kind === "MatchEdge" && instruction.edge && instruction.use !== "given" ? [instruction.edge] : [];
}

/** For `v.attribute = key`, `id(v) = key` and the same with `in`: the slot of `v` and how to look it up. */
function lookupsIn(condition: Term): [number, Candidate][] {
  if (condition.kind !== "chain" || condition.operators.length !== 1) return [];
  const [operator] = condition.operators;
  const sides =
    operator === "=" ? [condition.args, condition.args.toReversed()] : operator === "in" ? [condition.args] : [];
  return sides.flatMap(([read, key]): [number, Candidate][] => {
    const isLookup = read.kind === "attribute" || (read.kind === "call" && read.name === "id");
    const [subject] = read.args;
    if (!isLookup || subject.kind !== "variable") return [];
    const attribute = read.kind === "attribute" ? read.name : undefined;
    return [[subject.variable.slot, { attribute, key, many: operator === "in", condition, needs: slotsOf([key]) }]];
  });
}

/** A run of matching instructions, whose order the planner chooses. */
export class Pattern {
  readonly parts: readonly Part[];
  readonly nodes: Map<number, NodePart> = new Map();
  readonly connections: ConnectionPart[] = [];
  private readonly lookups = new Map<number, Candidate[]>();

  private readonly mentioners = new Map<number, Part[]>();

  constructor(
    instructions: readonly Movable[],
    hazards: Hazards,
    private readonly isReadOutside: (variable: Variable) => boolean,
  ) {
    this.parts = instructions.map((instruction) => ({
      instruction,
      needs: needsOf(instruction),
      canFail: hazards.instructionCanFail(instruction),
    }));
    for (const part of this.parts) {
      const { instruction } = part;
      for (const slot of mentionsIn(instruction).keys())
        this.mentioners.set(slot, [...(this.mentioners.get(slot) ?? []), part]);
      if (instruction.kind === "MatchNode") this.nodes.set(instruction.node.slot, part as NodePart);
      if (instruction.kind === "MatchEdge" || instruction.kind === "MatchPath")
        this.connections.push(part as ConnectionPart);
      if (instruction.kind !== "Where") continue;
      for (const [slot, lookup] of lookupsIn(instruction.condition))
        this.lookups.set(slot, [...this.lookupsFor(slot), lookup]);
    }
  }

  /** The parts that have to do with a variable, other than these and its own labels. Nothing if it is read outside. */
  othersAbout(variable: Variable, parts: readonly Part[]): Part[] | undefined {
    const isOther = (part: Part): boolean => !parts.includes(part) && part !== this.nodes.get(variable.slot);
    return this.isReadOutside(variable) ? undefined : (this.mentioners.get(variable.slot) ?? []).filter(isOther);
  }

  lookupsFor(slot: number): readonly Candidate[] {
    return this.lookups.get(slot) ?? [];
  }
}
