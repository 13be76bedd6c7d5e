import { gcd, lcm, Ratio } from "../values/ratio.js";
import type { Numeric } from "../values/scalars.js";

/** An integer that depends on the walk: a SUM, scaled to be whole, or the truncated result of an Int division. */
export type Unknown =
  | { readonly key: string; readonly slot: number }
  | { readonly key: string; readonly dividend: Linear; readonly divisor: bigint };

type Part = readonly [unknown: Unknown, factor: Ratio];

/** A constant plus multiples of unknowns. */
export class Linear {
  /** The same for two that differ only in their constants. */
  readonly key: string;
  readonly parts: readonly Part[];

  constructor(
    parts: readonly Part[],
    readonly constant: Ratio,
    readonly isFloat: boolean,
  ) {
    this.parts = parts.filter(([, factor]) => factor.numerator !== 0n).sort(([a], [b]) => (a.key < b.key ? -1 : 1));
    this.key = this.parts.map(([unknown, factor]) => `${factor} ${unknown.key}`).join(" ");
  }

  static of(value: Linear | Numeric): Linear {
    return value instanceof Linear ? value : new Linear([], Ratio.of(value), typeof value !== "bigint");
  }

  static sum(slot: number, scale: bigint, isFloat: boolean): Linear {
    return new Linear([[{ key: `s${slot}`, slot }, new Ratio(1n, scale)]], new Ratio(0n), isFloat);
  }

  /** Whether it is the total of one weight for each arc. */
  get isAdditive(): boolean {
    return this.parts.every(([unknown]) => "slot" in unknown);
  }

  plus(other: Linear): Linear {
    const parts = new Map(this.parts.map((part) => [part[0].key, part]));
    for (const [unknown, factor] of other.parts)
      parts.set(unknown.key, [unknown, parts.get(unknown.key)?.[1].plus(factor) ?? factor]);
    return new Linear([...parts.values()], this.constant.plus(other.constant), this.isFloat || other.isFloat);
  }

  times(multiplier: Numeric): Linear {
    const ratio = Ratio.of(multiplier);
    const parts = this.parts.map(([unknown, factor]): Part => [unknown, factor.times(ratio)]);
    return new Linear(parts, this.constant.times(ratio), this.isFloat || typeof multiplier !== "bigint");
  }

  over(divisor: Numeric): Linear {
    if (this.isFloat || typeof divisor !== "bigint") return this.times(Ratio.of(divisor).inverted());
    if (divisor < 0n) return this.over(-divisor).times(-1n);
    if (this.parts.length === 0) return Linear.of(this.constant.numerator / divisor);
    const quotient = { key: `(${this.key} ${this.constant} by ${divisor})`, dividend: this, divisor };
    return new Linear([[quotient, new Ratio(1n)]], new Ratio(0n), false);
  }

  /** It is `unit` times `mix` plus its constant. `unit` is positive, and the factors of `mix` are coprime integers. */
  split(): { mix: Linear; unit: Ratio } {
    const numerator = this.parts.reduce((all, [, factor]) => gcd(all, factor.numerator), 0n);
    const denominator = this.parts.reduce((all, [, factor]) => lcm(all, factor.denominator), 1n);
    const unit = new Ratio(numerator || 1n, denominator);
    return { mix: new Linear(this.times(unit.inverted()).parts, new Ratio(0n), false), unit };
  }

  /** For one whose factors and constant are whole. */
  valueFor(sumAt: (slot: number) => bigint): bigint {
    let total = this.constant.numerator;
    for (const [unknown, factor] of this.parts)
      total +=
        factor.numerator *
        ("slot" in unknown ? sumAt(unknown.slot) : unknown.dividend.valueFor(sumAt) / unknown.divisor);
    return total;
  }
}
