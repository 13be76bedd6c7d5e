import { labelCondition, type Variable } from "@minigql/typechecker/internal";
import type { Certainties } from "../analysis/certainties.js";
import type { Labels } from "../analysis/estimates.js";
import { repeatedHop } from "../analysis/routes.js";
import type { BoundEnds, Leg, Lookup, Step } from "../plan.js";
import type { Counting } from "./counting.js";
import { boundBy, type ConnectionPart, type EdgePart, type NodePart, type Part, type Pattern } from "./pattern.js";

/** The steps for a pattern, as far as they have been chosen. */
export class Draft {
  readonly steps: Step[] = [];
  /** In the order of the text. */
  private readonly waiting: Set<Part>;
  private readonly unbound: Set<number>;
  private readonly bindingOrder: number[] = [];
  private readonly triedEarly = new Set<Part>();

  constructor(
    private readonly pattern: Pattern,
    private readonly certainties?: Certainties,
  ) {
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

  /** What can fail waits for all that was written before it. A search can find either of its ends itself. */
  isReady(part: Part): boolean {
    if (!this.areBound(part.needs)) return false;
    const { instruction } = part;
    const ends = instruction.kind === "MatchPath" ? [instruction.start, instruction.end] : [];
    for (const earlier of part.canFail ? this.waiting : []) {
      if (earlier === part) break;
      if (!ends.some(({ slot }) => earlier === this.pattern.nodes.get(slot))) return false;
    }
    return true;
  }

  scan(part: NodePart, label: string | undefined, lookup?: Lookup): void {
    const { node, labels, span } = part.instruction;
    this.steps.push({ kind: "Scan", node, label, lookup, span });
    this.arrive(part, labels?.kind === "label" ? undefined : labels);
  }

  connect(part: ConnectionPart): void {
    const { instruction } = part;
    const bound = this.boundEnds(part);
    if (instruction.kind === "MatchPath") this.steps.push({ ...instruction, kind: "Search", bound });
    else if (instruction.use === "given")
      this.steps.push({ ...instruction, kind: "Ends", edge: instruction.edge as Variable, bound });
    else this.steps.push({ ...this.leg(part as EdgePart), kind: "Expand", span: instruction.span });
    this.finish(part);
    for (const { slot } of [instruction.start, instruction.end]) {
      const node = this.pattern.nodes.get(slot);
      if (node && this.waiting.has(node)) this.arrive(node, this.labelsToTest(node, [part]));
    }
  }

  /** Follows two edges to the one node that both lead to. */
  intersect(parts: readonly [EdgePart, EdgePart], far: NodePart): void {
    this.steps.push({ kind: "Intersect", legs: this.legs(parts) as [Leg, Leg], span: parts[0].instruction.span });
    for (const part of parts) this.finish(part);
    this.arrive(far, this.labelsToTest(far, parts));
  }

  /** Counts the ways to a node that nothing reads. Without `weight`, it only matters whether there is one. */
  count(parts: readonly EdgePart[], far: NodePart, { except, conditions }: Counting, weight?: Variable): void {
    const isBound = this.steps.some((step) => step.kind === "Count");
    const [legs, farLabels] = [this.legs(parts) as [Leg] | [Leg, Leg], this.labelsToTest(far, parts)];
    this.steps.push({
      kind: "Count",
      legs,
      farLabels,
      except,
      weight: weight && { variable: weight, isBound },
      span: parts[0].instruction.span,
    });
    for (const part of [...parts, far, ...conditions]) this.finish(part);
  }

  /** Adds a condition or a path, whose variables are bound. */
  apply(part: Part): void {
    const { instruction } = part;
    if (instruction.kind === "Bind") this.steps.push(instruction);
    if (instruction.kind === "Where") this.steps.push({ ...instruction, kind: "Filter", tentative: false });
    this.finish(part);
  }

  /** Adds every condition and path that can stand here, and tells `noteTest` of each condition's first test. */
  applyReady(noteTest: (part: Part) => void): void {
    const isMatchingDone = [...this.pattern.nodes.values(), ...this.pattern.connections].every(
      (part) => !this.waiting.has(part),
    );
    for (const part of this.waiting) {
      const { instruction } = part;
      if ((instruction.kind !== "Where" && instruction.kind !== "Bind") || !this.areBound(part.needs)) continue;
      const isNew = instruction.kind === "Where" && !this.triedEarly.has(part);
      if (this.isReady(part)) this.apply(part);
      else if (isNew && !isMatchingDone) {
        this.steps.push({ ...instruction, kind: "Filter", tentative: true });
        this.triedEarly.add(part);
      } else continue;
      if (isNew) noteTest(part);
    }
  }

  private leg(part: EdgePart): Leg {
    const { start, end, direction, labels, edge, use } = part.instruction;
    return { start, end, direction, labels, edge, bound: this.boundEnds(part), tested: use === "tested" };
  }

  /** The one from the node that was bound last comes first. */
  private legs(parts: readonly EdgePart[]): Leg[] {
    const boundAt = ({ start, end, bound }: Leg): number => this.bindingOrder.indexOf((bound.start ? start : end).slot);
    return parts.map((part) => this.leg(part)).sort((left, right) => boundAt(right) - boundAt(left));
  }

  /** A node's labels, unless an edge that leads to it vouches for them. */
  private labelsToTest({ instruction: { node, labels } }: NodePart, arrivals: readonly ConnectionPart[]): Labels {
    const vouches = ({ instruction }: ConnectionPart): boolean => {
      const isPath = instruction.kind === "MatchPath";
      const hop = !isPath
        ? instruction
        : instruction.route.kind === "repeat" && instruction.route.min > 0 && repeatedHop(instruction);
      return (
        !!hop && !!this.certainties?.hasLabelsAt(hop, instruction.end.slot === node.slot ? "end" : "start", labels)
      );
    };
    return arrivals.some(vouches) ? undefined : labels;
  }

  private arrive(part: NodePart, labels: Labels): void {
    const { node, span } = part.instruction;
    if (labels)
      this.steps.push({ kind: "Filter", condition: labelCondition(node, labels, span), tentative: false, span });
    this.finish(part);
  }

  private finish(part: Part): void {
    this.waiting.delete(part);
    for (const { slot } of boundBy(part.instruction)) {
      this.unbound.delete(slot);
      this.bindingOrder.push(slot);
    }
  }
}
