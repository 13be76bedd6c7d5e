import type { ResultValue } from "@minigql/graph";
import type { GraphFile } from "../files/inputs.js";
import { type Dialect, hasOwnGrammar, type OwnDialect } from "../languages/dialects.js";

/** @internal A piece of the text that a program prints, or one of its tables. */
export type Output = { readonly text: string } | { readonly columns: string[]; readonly rows: ResultValue[][] };

/** What is used of an `AbortSignal`, so that the types need neither the DOM's nor Node's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** What stops one run. */
export interface RunLimits {
  /** In milliseconds, for all the statements together. */
  readonly timeout?: number;
  /** Stops the program, with the error `Cancelled`. */
  readonly signal?: AbortSignalLike;
  /** The bytes that a program may hold beside the graph as it was. The default is 4 GB, or half of the machine's memory. */
  readonly maxMemory?: number;
  /** The rows of a result that is held whole. The default is 20 million. */
  readonly maxRows?: number;
}

export interface QueryOptions extends RunLimits {
  /** The default is `minigql`. */
  readonly dialect?: Dialect;
  /** The values of the query's `$names`. They are never read as query text. */
  readonly params?: Readonly<Record<string, unknown>>;
  /**
   * With `number`, the default, an int comes out as a number (past 2^53 as a bigint), and a whole number goes in as an
   * int. With `bigint`, every int is a bigint and every number a float.
   */
  readonly integers?: "number" | "bigint";
  /** In characters. The default is 32 × 2²⁰. */
  readonly maxProgramLength?: number;
  /** Makes it an error to read an attribute that may be unset. */
  readonly strict?: boolean;
  /** The folder where a program's paths start, in and below which it may read. Without it, a program reads no file. */
  readonly fileRoot?: string;
  /** More folders that it may read in. */
  readonly allowRead?: readonly string[];
  /** Files in memory, which a program reads by their names in place of any on disk. */
  readonly files?: readonly GraphFile[];
  /** @internal Gets what a MYKEY, pg, OPRA or rpq program prints, as it runs. The result then holds only an OPRA table. */
  readonly onOutput?: (output: Output) => void | Promise<void>;
  /** @internal Makes the graph that a MYKEY program has edited the database's, in place of its own. Not for a file. */
  readonly keepGraph?: boolean;
}

/** Those of a MiniGQL or Cypher program. */
export type Shared<Options = QueryOptions> = Options & { readonly dialect?: Exclude<Dialect, OwnDialect> };

/** Those of a program in a language with a grammar of its own. */
export type Own<Options = QueryOptions> = Options & { readonly dialect: OwnDialect };

export function isShared<Options extends QueryOptions>(
  options: Shared<Options> | Own<Options>,
): options is Shared<Options> {
  return !hasOwnGrammar(options.dialect);
}

export type Stage = "tokens" | "tree" | "instructions" | "types" | "plan" | "sql" | "typescript";

export interface ExplainOptions extends QueryOptions {
  /** The default is `plan`. */
  readonly stage?: Stage;
  /** Runs the program, with all its changes, and adds to each step of the plan its rows and its time. */
  readonly profile?: boolean;
}

export interface ImportOptions {
  /** A MiniGQL program. The types that its first statement declares win over inference, and nothing of it runs. */
  readonly declarations?: string;
  /** How the numbers of `{ nodes, edges }` are read: as those of `params` are. */
  readonly integers?: QueryOptions["integers"];
  /** Leaves out the files that an import with `once` has added before. It is the default for a stored graph. */
  readonly once?: boolean;
  /** Puts the inputs in place of the graph so far. */
  readonly replace?: boolean;
  /** Called for each piece that is read. The total is unknown if an input is a pipe or `{ nodes, edges }`. */
  readonly onProgress?: (progress: { bytes: number; totalBytes?: number }) => void;
}

export interface OpenOptions {
  /** The file must exist, and a call that would change it fails. */
  readonly readOnly?: boolean;
  /** How many milliseconds a call waits for another connection to the file. The default is 5,000. */
  readonly busyTimeout?: number;
}
