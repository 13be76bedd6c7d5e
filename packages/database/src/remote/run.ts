import { Clock, requireRowCount } from "@minigql/evaluator/internal";
import type { ResultValue } from "@minigql/graph";
import type { PostgresGraph, Query, Snapshot } from "@minigql/postgres/internal";
import type { QueryResult } from "../api/query-result.js";
import type { Job } from "../engine/execution.js";
import { limitsOf } from "../engine/limits.js";

/** Runs work on the stored graph within the limits of a job. When one is passed, the server stops too. */
export async function withinLimits<Result>(
  server: PostgresGraph,
  { options }: Job,
  work: (snapshot: Snapshot, clock: Clock) => Promise<Result>,
): Promise<Result> {
  const clock = new Clock();
  clock.start(limitsOf(options));
  clock.requireWanted();
  let isOver = false;
  const running = server.read((snapshot) => work(snapshot, clock));
  const end = (): void => {
    isOver = true;
  };
  try {
    await clock.waitFor(running.then(end, end));
  } finally {
    if (!isOver) await server.interrupt();
  }
  return running;
}

/** Runs a program's statements in turn, and gives the rows of the last. */
export async function runQueries(
  snapshot: Snapshot,
  queries: readonly Query[],
  job: Job,
  clock: Clock,
): Promise<QueryResult> {
  const { checked, options, onRows, profiles } = job;
  const warnings = checked.diagnostics.map((diagnostic) => ({ ...diagnostic }));
  const columns = queries.at(-1)?.columns.map(({ name }) => name) ?? [];
  const held: ResultValue[][] = [];
  for (const query of queries) {
    if (profiles) {
      profiles.push(await snapshot.plan(query, true));
      continue;
    }
    for await (const rows of snapshot.rows(query, options.integers)) {
      clock.check();
      if (query !== queries.at(-1)) continue;
      if (onRows) await onRows({ columns, rows, warnings });
      else held.push(...rows);
      requireRowCount(held.length, options.maxRows);
    }
  }
  return { columns, rows: held, warnings };
}
