import { personsAt } from "../data/social-graph.js";
import type { Contender } from "../engines/engine.js";
import type { Options } from "../options.js";
import type { Suite } from "../suites/query.js";
import { EngineProcess, isFailure, type Reply } from "./engine-process.js";

/** A load may take so many times as long as a query. */
const LOAD_PATIENCE = 5;

export interface SuiteRun {
  readonly engine: string;
  readonly load: Reply<"load">;
  readonly queries: Readonly<Record<string, Reply<"query">>>;
}

async function started(
  contender: Contender,
  folder: string,
  { timeoutMs }: Options,
): Promise<[EngineProcess, Reply<"load">]> {
  const engine = new EngineProcess();
  return [engine, await engine.ask("load", { ...contender, folder }, LOAD_PATIENCE * timeoutMs)];
}

/** After a crash or a timeout, the rest of the suite runs in a new process. */
export async function runSuite(
  suite: Suite,
  contender: Contender,
  folder: string,
  options: Options,
): Promise<SuiteRun> {
  let [engine, load] = await started(contender, folder, options);
  const firstLoad = load;
  const queries: Record<string, Reply<"query">> = {};
  for (const [name, query] of Object.entries(suite)) {
    if (!engine.isRunning && !isFailure(load)) [engine, load] = await started(contender, folder, options);
    queries[name] = isFailure(load)
      ? load
      : await engine.ask("query", { query, budgetMs: options.budgetMs }, options.timeoutMs);
  }
  await engine.end();
  return { engine: contender.name, load: firstLoad, queries };
}

/** Each workload starts from the graph as it was loaded. */
export async function runWorkload(
  name: string,
  contender: Contender,
  folder: string,
  options: Options,
): Promise<Reply<"write">> {
  const [engine, load] = await started(contender, folder, options);
  const input = { name, rounds: options.rounds, persons: personsAt(options.scale) };
  const costs = isFailure(load) ? load : await engine.ask("write", input, options.timeoutMs);
  await engine.end();
  return costs;
}
