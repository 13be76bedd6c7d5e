import { didYouMean } from "@minigql/diagnostics";
import { DIALECT_NAMES, type Dialect } from "./dialects.js";
import { inputError } from "./input-error.js";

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
  /** Makes it an error to read an attribute that may be unset. */
  readonly strict?: boolean;
  /** The folder in and below which `load csv` may read. Without it, a query reads no file. */
  readonly fileRoot?: string;
}

const STAGES = ["tokens", "tree", "instructions", "types", "plan"] as const;

export interface ExplainOptions extends QueryOptions {
  /** The default is `plan`. */
  readonly stage?: (typeof STAGES)[number];
}

interface Rule {
  readonly accepts: (value: unknown) => boolean;
  readonly wanted: string;
}

function oneOf(choices: readonly unknown[]): Rule {
  return { accepts: (value) => choices.includes(value), wanted: `one of ${choices.join(", ")}` };
}

const RULES: Readonly<Record<keyof ExplainOptions, Rule>> = {
  dialect: oneOf(DIALECT_NAMES),
  params: { accepts: (value) => isPlainObject(value), wanted: "a plain object" },
  integers: oneOf(["number", "bigint"]),
  timeout: { accepts: (value) => typeof value === "number" && value > 0, wanted: "a positive number of milliseconds" },
  strict: oneOf([true, false]),
  fileRoot: { accepts: (value) => typeof value === "string" && value !== "", wanted: "the path of a folder" },
  stage: oneOf(STAGES),
};

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // Objects of another realm, such as a test runner's, have another `Object.prototype`.
  const prototype = typeof value === "object" && value !== null ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null);
}

/** Callers without TypeScript hear of their mistakes too. */
export function checkCall(text: unknown, options: unknown): void {
  if (typeof text !== "string") throw inputError("InvalidArgument", "a query must be a string");
  if (!isPlainObject(options)) throw inputError("InvalidArgument", "the options must be a plain object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw inputError(
        "InvalidArgument",
        `there is no option \`${name}\``,
        didYouMean(name, Object.keys(RULES)) ?? "parameters go inside `params`",
      );
    }
    const { accepts, wanted } = RULES[name as keyof ExplainOptions];
    if (value !== undefined && !accepts(value))
      throw inputError("InvalidArgument", `the option \`${name}\` must be ${wanted}`);
  }
}
