import type { Interpreter, InterpreterOptions } from "@minigql/dialect";
import { StandaloneInterpreter } from "@minigql/dialect/internal";
import { createLanguage } from "./language.js";

export type { CallOptions, Interpreter, InterpreterOptions, RunResult } from "@minigql/dialect";

/** Answers OPRA queries on `graph`. */
export function createInterpreter(options: InterpreterOptions = {}): Interpreter {
  return new StandaloneInterpreter(createLanguage(), options);
}
