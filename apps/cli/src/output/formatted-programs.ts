import { readFileSync } from "node:fs";
import type { Dialect } from "@minigql/database";
import { diagnose, Fault } from "@minigql/diagnostics";
import { format } from "@minigql/parser";
import { queryOptions } from "../arguments/query-options.js";
import type { Invocation } from "../commands/command.js";
import { decodeProgram, encodeLike } from "../input/decode.js";
import { entryAt } from "../input/files.js";
import { allPrograms, type Program } from "../input/program.js";
import { programsAt } from "../input/program-folders.js";
import { writeOutput } from "./destinations.js";

/** In a large folder, an editor may save a file between its reading and its turn. */
async function rewrite(path: string, before: string, after: string): Promise<void> {
  const bytes = readFileSync(path);
  if (decodeProgram(bytes, path) !== before)
    throw new Fault("FileNotWritable", "the file has changed while it was being formatted", "run `minigql fmt` again");
  await writeOutput(path, encodeLike(bytes, after));
}

async function formatProgram(program: Program, { flags, reporter, console }: Invocation): Promise<void> {
  const { dialect = "minigql" } = queryOptions(flags, program);
  if (dialect !== "minigql" && dialect !== "cypher") {
    const message = `only MiniGQL and Cypher can be formatted, and this program is in ${dialect}`;
    return reporter.report([diagnose("input", { code: "UnknownFormat", message })], program);
  }
  const { path } = program;
  const { text, diagnostics } = format(program.text, { dialect });
  if (text === undefined) return reporter.report(diagnostics, program);
  const isChanged = text !== program.text;
  if (flags.has("check")) {
    reporter.failed ||= isChanged;
    if (isChanged) await console.stdout.write(`${program.name}\n`);
  } else if (path === undefined || !entryAt(path)?.isFile()) {
    await console.stdout.write(text);
  } else if (isChanged) {
    await rewrite(path, program.text, text);
    await reporter.note(`formatted ${path}`);
  }
}

/**
 * Rewrites each file that is not in the standard layout, or with `--check` names it. Other input is printed. A folder
 * stands for its programs in these dialects.
 */
export async function formatPrograms(invocation: Invocation, dialects: readonly Dialect[]): Promise<void> {
  const operands = [...new Set(invocation.operands.flatMap((operand) => programsAt(operand, dialects)))];
  for (const program of await allPrograms({ ...invocation, operands }))
    await invocation.reporter.attempt(() => formatProgram(program, invocation), program);
}
