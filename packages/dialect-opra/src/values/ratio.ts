import { Fault } from "@minigql/diagnostics";

export function gcd(first: bigint, second: bigint): bigint {
  let [larger, smaller] = [first, second];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger < 0n ? -larger : larger;
}

export function lcm(first: bigint, second: bigint): bigint {
  return (first / gcd(first, second)) * second;
}

/** Far more digits than a float holds, so that rounding twice does no harm. */
const DIGITS = 40;

/** An exact fraction in lowest terms, with a positive denominator. */
export class Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    const divisor = denominator === 1n ? 1n : gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / divisor;
    this.denominator = denominator / divisor;
  }

  /** A float counts as its shortest decimal form, so 0.1 is one tenth. */
  static of(value: bigint | number | Ratio): Ratio {
    if (typeof value !== "number") return typeof value === "bigint" ? new Ratio(value) : value;
    if (!Number.isFinite(value)) throw new Fault("InvalidArgumentValue", `${value} has no exact value`);
    const [mantissa, exponent] = value.toExponential().split("e");
    const [whole, fraction = ""] = mantissa.split(".");
    const [digits, shift] = [BigInt(whole + fraction), BigInt(Number(exponent) - fraction.length)];
    return shift < 0n ? new Ratio(digits, 10n ** -shift) : new Ratio(digits * 10n ** shift);
  }

  plus({ numerator, denominator }: Ratio): Ratio {
    return new Ratio(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
  }

  times({ numerator, denominator }: Ratio): Ratio {
    return new Ratio(this.numerator * numerator, this.denominator * denominator);
  }

  negated(): Ratio {
    return new Ratio(-this.numerator, this.denominator);
  }

  inverted(): Ratio {
    return new Ratio(this.denominator, this.numerator);
  }

  compareTo({ numerator, denominator }: Ratio): number {
    return Math.sign(Number(this.numerator * denominator - numerator * this.denominator));
  }

  floor(): bigint {
    const { numerator, denominator } = this;
    return (numerator < 0n ? numerator - denominator + 1n : numerator) / denominator;
  }

  toFloat(): number {
    const shift = DIGITS + String(this.denominator).length;
    return Number(`${(this.numerator * 10n ** BigInt(shift)) / this.denominator}e-${shift}`);
  }

  toString(): string {
    return `${this.numerator}/${this.denominator}`;
  }
}
