import type { Region } from "@minigql/evaluator/internal";
import { gcd } from "../values/ratio.js";

const VISITS_PER_TICK = 512;

/** The total of every walk to a position is a known one plus a multiple of a period. That refutes many an equation. */
export class Residues {
  private readonly totals: bigint[];
  private readonly periods: bigint[];

  private constructor({ sourceCount }: Region) {
    this.totals = new Array<bigint>(sourceCount).fill(0n);
    this.periods = this.totals.slice();
  }

  static *of(region: Region, weights: readonly bigint[]): Generator<undefined, Residues, undefined> {
    const residues = new Residues(region);
    const { totals, periods } = residues;
    const waiting = new Set(totals.keys());
    let visits = 0;
    for (const position of waiting) {
      waiting.delete(position);
      for (let arc = region.offsets.data[position]; arc < region.offsets.data[position + 1]; arc++) {
        const [end, total] = [region.ends.data[arc], totals[position] + weights[arc]];
        totals[end] ??= total;
        const period = gcd(gcd(periods[end] ?? 0n, periods[position]), total - totals[end]);
        if (period !== periods[end]) waiting.add(end);
        periods[end] = period;
      }
      if (++visits % VISITS_PER_TICK === 0) yield;
    }
    return residues;
  }

  /** False if no walk to the position can have a total in the range. */
  allows(position: number, least: bigint, most: bigint): boolean {
    const [total, period] = [this.totals[position], this.periods[position]];
    if (period === 0n) return least <= total && total <= most;
    return least + ((((total - least) % period) + period) % period) <= most;
  }
}
