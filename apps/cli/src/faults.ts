import { getSystemErrorMap } from "node:util";
import { Fault } from "@minigql/diagnostics";

export const EXIT = { done: 0, programFault: 1, callFault: 2 } as const;

/** The call is at fault, rather than the program or its data. */
export class UsageFault extends Fault {}

/** The system's own words, such as "permission denied". */
export function systemReason(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** "`a`, `b` or `c`" */
export function oneOf(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  return [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(" or ");
}
