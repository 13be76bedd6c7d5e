export const SECONDS_PER_DAY = 86_400;

/** Lengths in nanoseconds, as numbers: a time of day fits one exactly. */
export const NANOS = { microsecond: 1e3, millisecond: 1e6, second: 1e9, minute: 60e9, hour: 3600e9, day: 86_400e9 };

/** Lengths in nanoseconds, for sums that outgrow a number. A month is the average one. */
export const BIG_NANOS = {
  microsecond: 1_000n,
  millisecond: 1_000_000n,
  second: 1_000_000_000n,
  minute: 60_000_000_000n,
  hour: 3_600_000_000_000n,
  day: 86_400_000_000_000n,
  month: 2_629_746_000_000_000n,
};

/** Rounds down, where `/` rounds towards zero. The divisor is positive. */
export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

export function compare<Key extends bigint | number | string>(left: Key, right: Key): number {
  return Number(left > right) - Number(left < right);
}

export function pad(value: number | bigint, width: number): string {
  return String(value).padStart(width, "0");
}
