import type { Interpreter, InterpreterOptions } from "@minigql/dialect";
import { StandaloneInterpreter } from "@minigql/dialect/internal";
import { createLanguage } from "./language.js";

export type { CallOptions, Interpreter, InterpreterOptions, RunResult } from "@minigql/dialect";

/** Runs rpq scripts, in which `graph` is a variable and `load_graph` reads `files`. Bindings last between scripts. */
export function createInterpreter(options: InterpreterOptions = {}): Interpreter {
  return new StandaloneInterpreter(createLanguage(), options);
}
