import { labelCondition, type Variable } from "@minigql/typechecker";
import type { BoundEnds, Lookup, Step } from "../plan.js";
import { boundBy, type ConnectionPart, type NodePart, type Part, type Pattern } from "./pattern.js";

/** The steps for a pattern, as far as they have been chosen. */
export class Draft {
  readonly steps: Step[] = [];
  /** In the order of the text. */
  private readonly waiting: Set<Part>;
  private readonly unbound: Set<number>;
  private readonly triedEarly = new Set<Part>();

  constructor(private readonly pattern: Pattern) {
    this.waiting = new Set(pattern.parts);
    this.unbound = new Set(pattern.parts.flatMap((part) => boundBy(part.instruction)).map((variable) => variable.slot));
  }

  get isComplete(): boolean {
    return this.waiting.size === 0;
  }

  isWaiting(part: Part): boolean {
    return this.waiting.has(part);
  }

  areBound(slots: readonly number[]): boolean {
    return slots.every((slot) => !this.unbound.has(slot));
  }

  boundEnds({ instruction }: ConnectionPart): BoundEnds {
    return { start: !this.unbound.has(instruction.start.slot), end: !this.unbound.has(instruction.end.slot) };
  }

  /** What can fail waits for all that was written before it. A search finds its far end itself. */
  isReady(part: Part): boolean {
    if (!this.areBound(part.needs)) return false;
    const { instruction } = part;
    for (const earlier of part.canFail ? this.waiting : []) {
      if (earlier === part) break;
      const isFarEnd = instruction.kind === "MatchPath" && earlier === this.pattern.nodes.get(instruction.end.slot);
      if (!isFarEnd) return false;
    }
    return true;
  }

  scan(part: NodePart, label: string | undefined, lookup?: Lookup): void {
    const { node, labels, span } = part.instruction;
    this.steps.push({ kind: "Scan", node, label, lookup, span });
    this.arrive(part, labels?.kind === "label");
  }

  connect(part: ConnectionPart): void {
    const { instruction } = part;
    const bound = this.boundEnds(part);
    if (instruction.kind === "MatchPath") this.steps.push({ ...instruction, kind: "Search", bound });
    else if (instruction.use === "given")
      this.steps.push({ ...instruction, kind: "Ends", edge: instruction.edge as Variable, bound });
    else this.steps.push({ ...instruction, kind: "Expand", bound, tested: instruction.use === "tested" });
    this.finish(part);
    for (const { slot } of [instruction.start, instruction.end]) {
      const node = this.pattern.nodes.get(slot);
      if (node && this.waiting.has(node)) this.arrive(node, false);
    }
  }

  /** Adds a condition or a path, whose variables are bound. */
  apply(part: Part): void {
    const { instruction } = part;
    if (instruction.kind === "Bind") this.steps.push(instruction);
    if (instruction.kind === "Where") this.steps.push({ ...instruction, kind: "Filter", tentative: false });
    this.finish(part);
  }

  /** Adds every condition and path that can stand here. Gives the conditions that are tested for the first time. */
  applyReady(): Part[] {
    const tested: Part[] = [];
    const isMatchingDone = [...this.pattern.nodes.values(), ...this.pattern.connections].every(
      (part) => !this.waiting.has(part),
    );
    for (const part of this.waiting) {
      const { instruction } = part;
      if ((instruction.kind !== "Where" && instruction.kind !== "Bind") || !this.areBound(part.needs)) continue;
      const isNew = instruction.kind === "Where" && !this.triedEarly.has(part);
      if (isNew) tested.push(part);
      if (this.isReady(part)) this.apply(part);
      else if (isNew && !isMatchingDone) {
        this.steps.push({ ...instruction, kind: "Filter", tentative: true });
        this.triedEarly.add(part);
      }
    }
    return tested;
  }

  private arrive(part: NodePart, labelsAreKnown: boolean): void {
    const { instruction } = part;
    if (instruction.labels && !labelsAreKnown) {
      this.steps.push({
        kind: "Filter",
        condition: labelCondition(instruction.node, instruction.labels, instruction.span),
        tentative: false,
        span: instruction.span,
      });
    }
    this.finish(part);
  }

  private finish(part: Part): void {
    this.waiting.delete(part);
    for (const { slot } of boundBy(part.instruction)) this.unbound.delete(slot);
  }
}
