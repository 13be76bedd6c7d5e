import { diagnose, QueryError } from "@minigql/diagnostics";
import type { Limits } from "@minigql/evaluator";
import { MemoryBudget } from "@minigql/memory";
import type { QueryOptions } from "../api/options.js";

const USUAL_PROGRAM_LENGTH = 32 * 2 ** 20;

/** The limits of a program that starts now. */
export function limitsOf({ timeout, signal, maxMemory }: QueryOptions): Limits {
  const at = timeout === undefined ? undefined : Date.now() + timeout;
  return { at, timeout, signal, memory: new MemoryBudget(maxMemory) };
}

export function requireProgramLength(text: string, { maxProgramLength = USUAL_PROGRAM_LENGTH }: QueryOptions): void {
  if (text.length <= maxProgramLength) return;
  const message = `the program is longer than ${maxProgramLength.toLocaleString("en")} characters`;
  const hint = "load data as a graph, or raise `--max-program-length` or the option `maxProgramLength`";
  throw new QueryError([diagnose("input", { code: "ProgramTooLong", message, hint })]);
}
