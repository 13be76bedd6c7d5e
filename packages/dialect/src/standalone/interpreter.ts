import type { Diagnostic } from "@minigql/diagnostics";
import type { Cancellation } from "@minigql/evaluator";
import type { Source } from "@minigql/formats";
import type { Graph, IntegerMode, ResultValue } from "@minigql/graph";

export interface InterpreterOptions {
  /** What programs work on, and change in place. By default it is empty. */
  readonly graph?: Graph;
  /** The only files that a program can read. It finds them by their names. */
  readonly files?: readonly Source[];
  /** By default an int in `rows` is a `number`, or a `bigint` past 2^53. */
  readonly integers?: IntegerMode;
}

export interface CallOptions {
  /** In milliseconds. */
  readonly timeout?: number;
  readonly signal?: Cancellation;
}

export interface RunResult {
  /** With `rows`, the last thing that the program has shown, as a table. */
  readonly columns: string[];
  readonly rows: ResultValue[][];
  /** All that the program has printed in its language's own notation, if anything. */
  readonly text?: string;
  readonly warnings: Diagnostic[];
}

/** Runs the programs of one language, without a database. Calls take their turns in the order in which they are made. */
export interface Interpreter {
  /** The graph as programs have left it. One that reads a graph from files may put that in the place of the given one. */
  readonly graph: Graph;
  /** The errors and warnings that show without running the program. It changes nothing. */
  check(text: string, options?: CallOptions): Promise<Diagnostic[]>;
  /** Rejects with a `QueryError`. The statements before the one that fails keep their effect. */
  run(text: string, options?: CallOptions): Promise<RunResult>;
}
