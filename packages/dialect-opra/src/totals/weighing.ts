import type { Region } from "@minigql/evaluator/internal";
import type { Aggregate } from "../checking/terms.js";
import { lcm, Ratio } from "../values/ratio.js";
import type { Numeric } from "../values/scalars.js";
import { Linear } from "./linear.js";

/** The weights of a region's arcs, scaled to integers. */
export class Weighing {
  /** By SUM: its value in terms of its scaled total. */
  readonly sums: Linear[] = [];
  /** By SUM and by arc. */
  readonly columns: (readonly bigint[])[] = [];
  private readonly mixes = new Map<string, readonly bigint[]>();

  /** `weights` is by SUM and by arc of the whole product. */
  constructor(
    readonly region: Region,
    sums: readonly Aggregate[],
    weights: readonly (readonly Numeric[])[],
  ) {
    const { edges } = region;
    for (const [slot, { type }] of sums.entries()) {
      const values: Numeric[] = [];
      for (let arc = 0; arc < edges.length; arc++) values.push(weights[slot][edges.data[arc]]);
      const ratios = values.some((value) => typeof value !== "bigint") ? values.map(Ratio.of) : undefined;
      const scale = ratios?.reduce((all, { denominator }) => lcm(all, denominator), 1n) ?? 1n;
      const column =
        ratios?.map(({ numerator, denominator }) => numerator * (scale / denominator)) ?? (values as bigint[]);
      const sum = Linear.sum(slot, scale, type === "Float" || ratios !== undefined);
      this.columns.push(column);
      this.sums.push(column.some((weight) => weight !== 0n) ? sum : sum.times(0n));
    }
  }

  /** By arc, for an additive mix. */
  weightsOf(mix: Linear): readonly bigint[] {
    const [[unknown, factor]] = mix.parts;
    if (mix.parts.length === 1 && "slot" in unknown && factor.numerator === 1n) return this.columns[unknown.slot];
    const weights =
      this.mixes.get(mix.key) ?? this.columns[0].map((_, arc) => mix.valueFor((slot) => this.columns[slot][arc]));
    this.mixes.set(mix.key, weights);
    return weights;
  }

  totalOf(mix: Linear, arcs: readonly number[]): bigint {
    return mix.valueFor((slot) => arcs.reduce((sum, arc) => sum + this.columns[slot][arc], 0n));
  }
}
