export type { CallOptions, Interpreter, InterpreterOptions, RunResult } from "./standalone/interpreter.js";
