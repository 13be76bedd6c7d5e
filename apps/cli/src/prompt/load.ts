import { dialectOf } from "@minigql/database";
import { Fault } from "@minigql/diagnostics";
import { count } from "@minigql/display";
import { type Program, soleProgram } from "../input/program.js";
import { ProgressBar } from "../output/progress-bar.js";
import type { Session } from "./session.js";

/** A Cypher script that builds a graph is read as a graph file, since it may be a dump with lines for a shell. */
async function programAt(path: string, { invocation }: Session): Promise<Program | undefined> {
  const dialect = dialectOf(path);
  const program = dialect && (await soleProgram({ ...invocation, operands: [path] }));
  return dialect === "cypher" && /\b(?:create|merge)\b/i.test(program?.text ?? "") ? undefined : program;
}

async function runFile(session: Session, path: string, program: Program): Promise<void> {
  const flags = session.invocation.flags.with("dialect", [dialectOf(path, program.text) ?? session.dialect]);
  session.protect([path]);
  await session.runProgram(program, { ...session.invocation, flags });
}

/** Adds graph files to the graph, all or none. A program is run instead, in the dialect of its extension. */
export async function load(session: Session, paths: readonly string[]): Promise<void> {
  const program = paths.length === 1 ? await programAt(paths[0], session) : undefined;
  if (program) return runFile(session, paths[0], program);
  const { db, invocation } = session;
  const bar = new ProgressBar(invocation.console.stderr);
  const onProgress: ProgressBar["update"] = (progress) => {
    if (session.signal.aborted) throw new Fault("Cancelled", "the load was cancelled");
    bar.update(progress);
  };
  const { warnings } = await db.import(paths, { onProgress }).finally(() => bar.clear());
  session.protect(paths);
  await invocation.reporter.report(warnings);
  const { nodeCount, edgeCount } = await db.schema();
  await invocation.reporter.note(`the graph has ${count(nodeCount, "node")} and ${count(edgeCount, "edge")}`);
}
