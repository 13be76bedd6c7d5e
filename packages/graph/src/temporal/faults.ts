import { Fault } from "@minigql/diagnostics";

export function invalid(message: string, hint?: string): Fault {
  return new Fault("InvalidArgumentValue", message, hint);
}

export function overflow(message: string): Fault {
  return new Fault("TemporalOverflow", message);
}

export function inRange(name: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw invalid(`\`${name}\` must be from ${least} to ${most}, but is ${value}`);
}
