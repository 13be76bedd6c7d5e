import type { Interpreter, InterpreterOptions } from "@minigql/dialect";
import { StandaloneInterpreter } from "@minigql/dialect/internal";
import { createLanguage } from "./language.js";

export type { CallOptions, Interpreter, InterpreterOptions, RunResult } from "@minigql/dialect";

/** Runs MYKEY programs, each on the graph that it imports from `files`. Afterwards `graph` is that graph, as edited. */
export function createInterpreter(options: InterpreterOptions = {}): Interpreter {
  return new StandaloneInterpreter(createLanguage(), options);
}
