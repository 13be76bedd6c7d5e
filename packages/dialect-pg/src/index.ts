import type { Interpreter, InterpreterOptions } from "@minigql/dialect";
import { StandaloneInterpreter } from "@minigql/dialect/internal";
import { createLanguage } from "./language.js";

export type { CallOptions, Interpreter, InterpreterOptions, RunResult } from "@minigql/dialect";
export type { PgComparison, PgGraph, PgMatch, PgValue } from "./library/pg-graph.js";

/** Runs pg commands on `graph`, or on the graph that `populate` reads from `files`. */
export function createInterpreter(options: InterpreterOptions = {}): Interpreter {
  return new StandaloneInterpreter(createLanguage(), options);
}
