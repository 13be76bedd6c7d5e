import { didYouMean } from "@minigql/diagnostics";
import type { Limits } from "@minigql/evaluator";
import type { ResultValue } from "@minigql/graph";
import { DIALECT_NAMES, type Dialect, hasOwnGrammar, type OwnDialect } from "./dialects.js";
import { type GraphFile, isGraphFile } from "./files/inputs.js";
import { inputError } from "./input-error.js";
import { requireProgramLength } from "./limits.js";

/** A piece of the text that a program prints, or one of its tables. */
export type Output = { readonly text: string } | { readonly columns: string[]; readonly rows: ResultValue[][] };

export interface QueryOptions {
  /** The default is `minigql`. */
  readonly dialect?: Dialect;
  /** The values of the query's `$names`. They are never read as query text. */
  readonly params?: Readonly<Record<string, unknown>>;
  /**
   * With `number`, the default, an int comes out as a number (past 2^53 as a bigint), and a whole number goes in as an
   * int. With `bigint`, every int is a bigint and every number a float.
   */
  readonly integers?: "number" | "bigint";
  /** In milliseconds, for all the statements together. */
  readonly timeout?: number;
  /** Stops the program, with the error `Cancelled`. */
  readonly signal?: Limits["signal"];
  /** The bytes that a program may hold beside the graph as it was. The default is 4 GB, or half of the machine's memory. */
  readonly maxMemory?: number;
  /** The rows of a result that is held whole. The default is 20 million. */
  readonly maxRows?: number;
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
  /** Gets what a MYKEY, pg, OPRA or rpq program prints, as it runs. The result then holds only an OPRA table. */
  readonly onOutput?: (output: Output) => void | Promise<void>;
  /** Makes the graph that a MYKEY program has imported and edited the database's, in place of its own. Not for a file. */
  readonly keepGraph?: boolean;
}

/** What stops one run. */
export type RunLimits = Pick<QueryOptions, "timeout" | "signal" | "maxMemory" | "maxRows">;

/** Those of a MiniGQL or Cypher program. */
export type Shared<Options = QueryOptions> = Options & { readonly dialect?: Exclude<Dialect, OwnDialect> };

/** Those of a program in a language with a grammar of its own. */
export type Own<Options = QueryOptions> = Options & { readonly dialect: OwnDialect };

export function isShared<Options extends QueryOptions>(
  options: Shared<Options> | Own<Options>,
): options is Shared<Options> {
  return !hasOwnGrammar(options.dialect);
}

const STAGES = ["tokens", "tree", "instructions", "types", "plan", "sql", "typescript"] as const;

export interface ExplainOptions extends QueryOptions {
  /** The default is `plan`. */
  readonly stage?: (typeof STAGES)[number];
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

type OptionName = keyof ExplainOptions | keyof ImportOptions | keyof OpenOptions;

const OF_RUN = ["timeout", "signal", "maxMemory", "maxRows"] as const;
const OF_PROGRAM = [
  ...OF_RUN,
  "maxProgramLength",
  "dialect",
  "integers",
  "strict",
  "fileRoot",
  "allowRead",
  "files",
  "onOutput",
  "keepGraph",
] as const;

const OPTIONS_OF = {
  query: [...OF_PROGRAM, "params"],
  check: [...OF_PROGRAM, "params"],
  explain: [...OF_PROGRAM, "params", "stage", "profile"],
  prepare: OF_PROGRAM,
  stream: [...OF_PROGRAM, "params"],
  run: OF_RUN,
  pg: OF_RUN,
  import: ["declarations", "integers", "once", "replace", "onProgress"],
  open: ["readOnly", "busyTimeout"],
  shard: ["busyTimeout"],
  subgraph: ["integers"],
} as const;

type Method = keyof typeof OPTIONS_OF;

interface Rule {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
}

function oneOf(choices: readonly unknown[]): Rule {
  return { accepts: (value) => choices.includes(value), wanted: `one of ${choices.join(", ")}` };
}

function positive(unit: string): Rule {
  return { accepts: (value) => typeof value === "number" && value > 0, wanted: `a positive number of ${unit}` };
}

const RULES: Readonly<Record<OptionName, Rule>> = {
  dialect: oneOf(DIALECT_NAMES),
  params: { accepts: (value) => isPlainObject(value), wanted: "a plain object" },
  integers: oneOf(["number", "bigint"]),
  timeout: positive("milliseconds"),
  signal: { accepts: (value) => typeof Object(value).addEventListener === "function", wanted: "an AbortSignal" },
  maxMemory: positive("bytes"),
  maxRows: positive("rows"),
  maxProgramLength: positive("characters"),
  strict: oneOf([true, false]),
  profile: oneOf([true, false]),
  fileRoot: { accepts: (value) => typeof value === "string" && value !== "", wanted: "the path of a folder" },
  allowRead: {
    accepts: (value) => Array.isArray(value) && value.every(RULES.fileRoot.accepts),
    wanted: "a list of folders' paths",
  },
  files: {
    accepts: (value) => Array.isArray(value) && value.every((file) => isGraphFile(file) && file.name !== undefined),
    wanted: "a list of `{ name, content }`",
  },
  onOutput: { accepts: (value) => typeof value === "function", wanted: "a function" },
  keepGraph: oneOf([true, false]),
  replace: oneOf([true, false]),
  once: oneOf([true, false]),
  readOnly: oneOf([true, false]),
  busyTimeout: { accepts: (value) => typeof value === "number" && value >= 0, wanted: "a number of milliseconds" },
  stage: oneOf(STAGES),
  onProgress: { accepts: (value) => typeof value === "function", wanted: "a function" },
  declarations: { accepts: (value) => typeof value === "string", wanted: "the text of a program" },
};

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // Objects of another realm, such as a test runner's, have another `Object.prototype`.
  const prototype = typeof value === "object" && value !== null ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null);
}

function unknownOption(method: Method, name: string): Error {
  const names: readonly string[] = OPTIONS_OF[method];
  const isMisplacedParameter = names.includes("params") && !Object.hasOwn(RULES, name);
  const advice = isMisplacedParameter ? "parameters go inside `params`" : `it takes ${names.join(", ")}`;
  return inputError("InvalidArgument", `\`${method}\` has no option \`${name}\``, didYouMean(name, names) ?? advice);
}

/** A copy of the options. Callers without TypeScript hear of their mistakes too. */
export function checkOptions<Options>(method: Method, options: Options): Options {
  if (!isPlainObject(options)) throw inputError("InvalidArgument", "the options must be a plain object");
  const names: readonly OptionName[] = OPTIONS_OF[method];
  for (const [given, value] of Object.entries(options)) {
    const name = names.find((known) => known === given);
    if (name === undefined) throw unknownOption(method, given);
    if (value !== undefined && !RULES[name].accepts(value))
      throw inputError("InvalidArgument", `the option \`${name}\` must be ${RULES[name].wanted}`);
  }
  return { ...options };
}

export function checkCall<Options extends QueryOptions>(
  method: Method,
  text: unknown,
  options: Options,
): Shared<Options> | Own<Options> {
  if (typeof text !== "string") throw inputError("InvalidArgument", "a query must be a string");
  const checked = checkOptions(method, options);
  requireProgramLength(text, checked);
  return checked as Shared<Options> | Own<Options>;
}
