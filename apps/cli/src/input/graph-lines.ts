import { dirname, isAbsolute, join, resolve } from "node:path";
import { diagnose, Fault } from "@minigql/diagnostics";
import { graphsNamedIn, type NamedGraph } from "@minigql/parser/internal";
import type { Flags } from "../arguments/parse.js";
import type { Invocation } from "../commands/command.js";
import { placeAt } from "./decode.js";
import type { Program } from "./program.js";

/** The program's `// graph:` lines, unless the call has its own word on the data. */
function linesInForce(flags: Flags, program?: Program): NamedGraph[] {
  return program && !flags.has("graph") && !flags.has("db") ? graphsNamedIn(program.text) : [];
}

function folderOf(program?: Program): string {
  return dirname(program?.path ?? "");
}

/** The graph files and folders to load for a program. */
export function graphPaths(flags: Flags, program?: Program): string[] {
  const named = linesInForce(flags, program).map(({ path }) =>
    isAbsolute(path) ? path : join(folderOf(program), path),
  );
  return [...flags.all("graph"), ...named];
}

/** Reports each line whose data is missing, or lies where a program's text may not reach. */
export async function mayFollowGraphLines({ flags, reporter }: Invocation, program: Program): Promise<boolean> {
  const others = [".", ...flags.all("allow-read")].map((folder) => resolve(folder));
  let areAllReadable = true;
  for (const { path, start, end } of linesInForce(flags, program)) {
    const { sourcesBelow } = await import("@minigql/formats/internal");
    try {
      await sourcesBelow(folderOf(program), path, others);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      areAllReadable = false;
      const hint = error.code === "FileNotFound" ? "the path starts at the program's folder" : error.hint;
      const problem = { code: error.code, message: error.message, hint };
      await reporter.report([diagnose("input", problem, { start, end, ...placeAt(program.text, start) })], program);
    }
  }
  return areAllReadable;
}
