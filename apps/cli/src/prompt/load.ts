import { dialectOf } from "@minigql/database";
import { Fault } from "@minigql/diagnostics";
import { count } from "@minigql/display/internal";
import { declarationsOf } from "../input/graph.js";
import { graphPaths, mayFollowGraphLines } from "../input/graph-lines.js";
import { type Program, soleProgram } from "../input/program.js";
import { ProgressBar } from "../output/progress-bar.js";
import type { Session } from "./session.js";

/** A Cypher script that builds a graph is read as a graph file, since it may be a dump with lines for a shell. */
async function programAt(path: string, { invocation }: Session): Promise<Program | undefined> {
  const dialect = dialectOf(path);
  const program = dialect && (await soleProgram({ ...invocation, operands: [path] }));
  return dialect === "cypher" && /\b(?:create|merge)\b/i.test(program?.text ?? "") ? undefined : program;
}

async function addGraphs(session: Session, paths: readonly string[], declarations?: string): Promise<void> {
  const { db, invocation } = session;
  const bar = new ProgressBar(invocation.console.stderr);
  const onProgress: ProgressBar["update"] = (progress) => {
    if (session.signal.aborted) throw new Fault("Cancelled", "the load was cancelled");
    bar.update(progress);
  };
  const { warnings } = await db.import(paths, { declarations, onProgress }).finally(() => bar.clear());
  session.protect(paths);
  await invocation.reporter.report(warnings);
  const { nodeCount, edgeCount } = await db.schema();
  await invocation.reporter.note(`the graph has ${count(nodeCount, "node")} and ${count(edgeCount, "edge")}`);
}

/** The program's `// graph:` lines count only while the graph is empty, so that loading it again doubles nothing. */
async function runFile(session: Session, path: string, program: Program): Promise<void> {
  const invocation = session.invocationIn(dialectOf(path, program.text) ?? session.dialect);
  session.protect([path]);
  if ((await session.db.schema()).nodeCount === 0) {
    const afresh = { ...invocation, flags: invocation.flags.without("graph") };
    if (!(await mayFollowGraphLines(afresh, program))) return;
    const graphs = graphPaths(afresh.flags, program);
    if (graphs.length > 0) await addGraphs(session, graphs, declarationsOf(program, afresh) ? program.text : undefined);
  }
  await session.runProgram(program, invocation);
}

/** Adds graph files to the graph, all or none. A program is run instead, in the dialect of its extension. */
export async function load(session: Session, paths: readonly string[]): Promise<void> {
  const program = paths.length === 1 ? await programAt(paths[0], session) : undefined;
  return program ? runFile(session, paths[0], program) : addGraphs(session, paths);
}
