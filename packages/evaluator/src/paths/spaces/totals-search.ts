import { IntList, NONE } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import { STEPS_PER_TICK } from "../search.js";
import type { Region, Work } from "./region.js";

/** A sum that is kept along each walk. */
export interface Total {
  /** By arc. */
  readonly weights: readonly bigint[];
  /** Which of two values serves at least as well as the other, however the walk goes on. */
  readonly prefers: "lower" | "higher" | "neither";
  /** A walk that passes it is dropped. */
  readonly most?: bigint;
  /** Higher values count as this one. */
  readonly ceiling?: bigint;
}

const MOST_WALKS = 2 ** 20;

/** Lists the walks of a region with their exact totals, shortest first, but for those that an earlier one outdoes. */
export class TotalsSearch {
  /** By walk. */
  private readonly positions = new IntList();
  private readonly lastArcs = new IntList();
  private readonly prefixes = new IntList();
  private readonly values: (readonly bigint[])[] = [];
  /** The values that nothing outdoes, by position and by the totals that must be equal. */
  private readonly fronts = new Map<number | string, (readonly bigint[])[]>();
  private steps = 0;

  constructor(
    private readonly region: Region,
    private readonly totals: readonly Total[],
  ) {}

  /** Shows each walk to `isEnough`. There may be no end of them, so it gives false after so many steps. */
  *run(
    mostSteps: number,
    isEnough: (walk: number, position: number, values: readonly bigint[]) => boolean,
  ): Work<boolean> {
    const { offsets, ends, sourceCount } = this.region;
    const zeros = this.totals.map(() => 0n);
    for (let source = 0; source < sourceCount; source++) this.add(source, zeros, NONE, NONE);
    for (let walk = 0; walk < this.values.length; walk++) {
      const position = this.positions.data[walk];
      if (isEnough(walk, position, this.values[walk])) return true;
      if (this.steps > mostSteps || this.values.length > MOST_WALKS) return false;
      for (let arc = offsets.data[position]; arc < offsets.data[position + 1]; arc++) {
        const values = this.extend(this.values[walk], arc);
        if (values) this.add(ends.data[arc], values, arc, walk);
      }
      if ((walk + 1) % STEPS_PER_TICK === 0) yield TICK;
    }
    return true;
  }

  arcsOf(walk: number): number[] {
    const arcs: number[] = [];
    for (let at = walk; this.lastArcs.data[at] !== NONE; at = this.prefixes.data[at]) arcs.push(this.lastArcs.data[at]);
    return arcs.reverse();
  }

  private extend(values: readonly bigint[], arc: number): bigint[] | undefined {
    this.steps++;
    const extended: bigint[] = [];
    for (let at = 0; at < values.length; at++) {
      const { weights, most, ceiling } = this.totals[at];
      const value = values[at] + weights[arc];
      if (most !== undefined && value > most) return undefined;
      extended.push(ceiling !== undefined && value > ceiling ? ceiling : value);
    }
    return extended;
  }

  private add(position: number, values: readonly bigint[], arc: number, prefix: number): void {
    let key: number | string = position;
    for (let at = 0; at < values.length; at++) if (this.totals[at].prefers === "neither") key = `${key} ${values[at]}`;
    const front = this.fronts.get(key) ?? [];
    if (front.some((known) => this.servesFor(known, values))) return;
    this.steps += front.length;
    this.fronts.set(key, [values, ...front.filter((known) => !this.servesFor(values, known))]);
    this.positions.push(position);
    this.lastArcs.push(arc);
    this.prefixes.push(prefix);
    this.values.push(values);
  }

  private servesFor(one: readonly bigint[], other: readonly bigint[]): boolean {
    return this.totals.every(({ prefers }, at) => (prefers === "higher" ? one[at] >= other[at] : one[at] <= other[at]));
  }
}
