import { Fault } from "@minigql/diagnostics";

export function fitsInt(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

/** The value itself, or an overflow error if it needs more than 64 bits. */
export function checkedInt(value: bigint): bigint {
  if (fitsInt(value)) return value;
  throw new Fault("IntegerOverflow", `integer overflow: ${value} does not fit in 64 bits`);
}

/** A float as text that cannot be taken for an int. */
export function formatFloat(value: number): string {
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}
