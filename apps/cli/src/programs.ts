import {
  type Database,
  hasOwnGrammar,
  type Output,
  type QueryOptions,
  type QueryResult,
} from "@minigql/database/internal";
import { queryOptions } from "./arguments/query-options.js";
import type { Invocation } from "./commands/command.js";
import { dropTransaction } from "./input/database.js";
import type { Program } from "./input/program.js";
import { type Result, tablePrinter } from "./output/tables.js";

interface RunOptions {
  readonly live?: boolean;
  readonly signal?: QueryOptions["signal"];
  /** In place of the folders of `--allow-read`. */
  readonly allowRead?: readonly string[];
}

/**
 * Runs the program and reports what it has to say. There is no result if it failed. With `live`, what the program
 * prints as it runs goes to standard output at once, unless another format than the default is asked for.
 */
export async function runProgram(
  db: Database,
  program: Program,
  invocation: Invocation,
  { live = false, allowRead, signal }: RunOptions = {},
): Promise<Result | undefined> {
  const { flags, reporter, console } = invocation;
  const options = { ...queryOptions(flags, program), ...(allowRead && { allowRead }), signal };
  const shown = live && hasOwnGrammar(options.dialect) && (flags.get("format") ?? "table") === "table";
  const byKey = options.dialect === "opra";
  const print = (output: Output): Promise<void> =>
    "text" in output ? console.stdout.write(output.text) : tablePrinter(invocation)({ ...output, byKey });
  const run = (): Promise<QueryResult> => db.query(program.text, { ...options, onOutput: shown ? print : undefined });
  const result = await reporter.attempt(run, { ...program, dialect: options.dialect });
  if (result) await reporter.report(result.warnings, program);
  return result && { ...result, shown, byKey };
}

/** Like `runProgram`, for one that nothing follows: it fails if it leaves a transaction open. */
export async function runScript(
  db: Database,
  program: Program,
  invocation: Invocation,
  options?: RunOptions,
): Promise<Result | undefined> {
  const result = await runProgram(db, program, invocation, options);
  if (!db.inTransaction) return result;
  await dropTransaction(db, invocation, program);
  return undefined;
}

export const STAGES = ["plan", "tokens", "tree", "instructions", "types", "sql"] as const;
type Stage = (typeof STAGES)[number];

/** Prints what a stage makes of the program, or reports why it cannot. */
export async function explainProgram(
  db: Database,
  program: Program,
  stage: Stage,
  invocation: Invocation,
): Promise<void> {
  const { flags, reporter, console } = invocation;
  const options = { ...queryOptions(flags, program), stage, profile: flags.has("profile") };
  const text = await reporter.attempt(() => db.explain(program.text, options), program);
  if (text) await console.stdout.write(`${text.trimEnd()}\n`);
}
