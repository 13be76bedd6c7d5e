import type { Database } from "@minigql/database";
import type { Table } from "@minigql/display";
import { queryOptions } from "./arguments/query-options.js";
import type { Invocation } from "./commands/command.js";
import type { Program } from "./input/program.js";

/** Runs the program and reports what it has to say. There is no table if it failed. */
export async function runProgram(db: Database, program: Program, invocation: Invocation): Promise<Table | undefined> {
  const { flags, reporter } = invocation;
  const result = await reporter.attempt(() => db.query(program.text, queryOptions(flags, program.path)), program);
  if (result) await reporter.report(result.warnings, program);
  return result;
}

export const STAGES = ["plan", "tokens", "tree", "instructions", "types"] as const;
export type Stage = (typeof STAGES)[number];

/** Prints what a stage makes of the program, or reports why it cannot. */
export async function explainProgram(
  db: Database,
  program: Program,
  stage: Stage,
  invocation: Invocation,
): Promise<void> {
  const { flags, reporter, console } = invocation;
  const options = { ...queryOptions(flags, program.path), stage, profile: flags.has("profile") };
  const text = await reporter.attempt(() => db.explain(program.text, options), program);
  if (text) await console.stdout.write(`${text.trimEnd()}\n`);
}
