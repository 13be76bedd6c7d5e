import { type Diagnostic, diagnose, Fault, type Problem, QueryError, type Severity } from "@minigql/diagnostics";

export interface Place {
  readonly file: string;
  readonly line?: number;
}

export type Warn = (problem: Problem, place: Place) => void;

/** The file is no graph at all, as opposed to a graph with a fault. Thrown before anything of it is loaded. */
export class NotGraphData extends Fault {
  constructor(reason: string, hint?: string) {
    super("UnknownFormat", reason, hint);
  }
}

/** The file has more than plain rows, so it can be read only into a graph. */
export class NeedsMemory extends Error {}

export function diagnoseInput(problem: Problem, { file, line }: Place, severity?: Severity): Diagnostic {
  return { ...diagnose("input", problem, undefined, severity), file, ...(line !== undefined && { line }) };
}

export function inputError(problem: Problem, place: Place): QueryError {
  return new QueryError([diagnoseInput(problem, place)]);
}

/** A fault as an error at this place. Anything else that was thrown stays as it is. */
export function located(error: unknown, place: Place): unknown {
  return error instanceof Fault ? inputError(error, place) : error;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
