import type { Total } from "@minigql/evaluator/internal";
import { boundsIn, isBound, partsOf } from "./formula.js";
import type { Goal } from "./goal.js";
import type { Linear } from "./linear.js";
import type { Weighing } from "./weighing.js";

type OpenTotal = { -readonly [Field in keyof Total]: Total[Field] };

/** The totals that a search must keep for a goal, with all that lets it forget walks. */
export class Tracking {
  readonly totals: OpenTotal[] = [];
  /** By the key of an additive mix: its total, which may be of the mix's negation. */
  private readonly places = new Map<string, { readonly at: number; readonly sign: bigint }>();
  private readonly objectiveAt?: number;
  /** Where the SUMs themselves begin, which only a division needs. */
  private readonly sumsAt: number;

  constructor(
    { formula, objective }: Goal,
    private readonly weighing: Weighing,
  ) {
    const bounds = boundsIn(formula);
    const required = new Set(partsOf(formula, "all").filter(isBound));
    for (const bound of bounds.filter(({ mix }) => mix.isAdditive)) {
      const { at, sign } = this.places.get(bound.mix.key) ?? this.track(bound.mix);
      const total = this.totals[at];
      if (total.prefers !== (sign > 0n ? "lower" : "higher")) total.prefers = "neither";
      if (total.ceiling === undefined) continue;
      // A total that never falls keeps its answer to each bound once it has passed them all.
      const beyond = sign > 0n ? bound.most + 1n : -bound.most;
      if (beyond > total.ceiling) total.ceiling = beyond;
      if (sign > 0n && required.has(bound) && bound.most <= (total.most ?? bound.most)) total.most = bound.most;
    }
    if (objective?.isAdditive)
      this.objectiveAt = this.totals.push({ weights: weighing.weightsOf(objective), prefers: "lower" }) - 1;
    this.sumsAt = this.totals.length;
    if (objective?.isAdditive === false || bounds.some(({ mix }) => !mix.isAdditive))
      for (const weights of weighing.columns) this.totals.push({ weights, prefers: "neither" });
  }

  /** Exact as far as the goal's bounds can tell. */
  totalOf(mix: Linear, values: readonly bigint[]): bigint {
    const place = this.places.get(mix.key);
    return place ? place.sign * values[place.at] : this.fromSums(mix, values);
  }

  costOf(objective: Linear, values: readonly bigint[]): bigint {
    return this.objectiveAt === undefined ? this.fromSums(objective, values) : values[this.objectiveAt];
  }

  private fromSums(mix: Linear, values: readonly bigint[]): bigint {
    return mix.valueFor((slot) => values[this.sumsAt + slot]);
  }

  private track(mix: Linear): { at: number; sign: bigint } {
    const sign = this.weighing.weightsOf(mix).some((weight) => weight > 0n) ? 1n : -1n;
    const weights = this.weighing.weightsOf(mix.times(sign));
    const ceiling = weights.some((weight) => weight < 0n) ? undefined : 0n;
    const at = this.totals.push({ weights, prefers: sign > 0n ? "lower" : "higher", ceiling }) - 1;
    this.places.set(mix.key, { at, sign }).set(mix.times(-1n).key, { at, sign: -sign });
    return { at, sign };
  }
}
