import { Fault } from "@minigql/diagnostics";

export const MOST = {
  states: 2_000_000,
  arcs: 20_000_000,
  rows: 5_000_000,
  cases: 100_000,
  solverArcs: 20_000,
} as const;

export function limitReached(what: string, most: number, hint: string): Fault {
  return new Fault("LimitReached", `the limit of ${most.toLocaleString("en")} ${what} is reached`, hint);
}

export const NARROW = "narrow the query, for instance by fixing where each path starts";
