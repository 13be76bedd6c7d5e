import { fitsInt } from "../values/numbers.js";
import { BIG_NANOS, compare, floorDivide, pad } from "./chronology/units.js";
import { overflow } from "./faults.js";
import { TemporalValue } from "./temporal-value.js";

/** Months, days and nanoseconds, each with its own sign. They stay apart because months and days vary in length. */
export class Duration extends TemporalValue {
  readonly kind = "duration";

  constructor(
    readonly months: bigint,
    readonly days: bigint,
    readonly nanos: bigint,
  ) {
    super();
    if (!fitsInt(months) || !fitsInt(days) || !fitsInt(this.seconds)) {
      throw overflow("the duration is too long: its months, days and seconds must each fit in 64 bits");
    }
  }

  /** Each amount is divided by `divisor`. What is left of a month goes to the days, and of a day to the time. */
  static ofFractions(months: bigint, days: bigint, nanos: bigint, divisor: bigint): Duration {
    const dayNanos = days * BIG_NANOS.day + (months % divisor) * BIG_NANOS.month;
    const day = BIG_NANOS.day * divisor;
    return new Duration(months / divisor, dayNanos / day, (nanos + (dayNanos % day)) / divisor);
  }

  /** Rounded down, so that the fraction of a second is never negative. */
  get seconds(): bigint {
    return floorDivide(this.nanos, BIG_NANOS.second);
  }

  negated(): Duration {
    return new Duration(-this.months, -this.days, -this.nanos);
  }

  plus(other: Duration): Duration {
    return new Duration(this.months + other.months, this.days + other.days, this.nanos + other.nanos);
  }

  times(numerator: bigint, denominator: bigint): Duration {
    return Duration.ofFractions(this.months * numerator, this.days * numerator, this.nanos * numerator, denominator);
  }

  /** By average length, then by months, then by days. */
  override compareTo(other: Duration): number {
    return (
      compare(averageNanos(this), averageNanos(other)) ||
      compare(this.months, other.months) ||
      compare(this.days, other.days)
    );
  }

  override toString(): string {
    const { months, days, nanos } = this;
    const date = amount(months / 12n, "Y") + amount(months % 12n, "M") + amount(days, "D");
    const time =
      amount(nanos / BIG_NANOS.hour, "H") +
      amount((nanos % BIG_NANOS.hour) / BIG_NANOS.minute, "M") +
      formatSeconds(nanos % BIG_NANOS.minute);
    return date || time ? `P${date}${time && "T"}${time}` : "PT0S";
  }
}

function averageNanos({ months, days, nanos }: Duration): bigint {
  return months * BIG_NANOS.month + days * BIG_NANOS.day + nanos;
}

function amount(count: bigint, unit: string): string {
  return count === 0n ? "" : `${count}${unit}`;
}

function formatSeconds(nanos: bigint): string {
  if (nanos === 0n) return "";
  const size = nanos < 0n ? -nanos : nanos;
  const fraction = pad(size % BIG_NANOS.second, 9).replace(/0+$/, "");
  return `${nanos < 0n ? "-" : ""}${size / BIG_NANOS.second}${fraction && "."}${fraction}S`;
}
