import { spawn } from "node:child_process";
import { once } from "node:events";
import { type Row, TABLES, type TableName, writeTable } from "../data/tables.js";
import type { Contender } from "../engines/engine.js";
import type { Options } from "../options.js";
import type { Query } from "../suites/query.js";
import { median } from "./timing.js";

const ROWS: Partial<Record<TableName, Row[]>> = {
  Person: [1, 2, 3, 4, 5].map((id) => [id, `P${id}`, 30, "female", false]),
  Follows: [1, 2, 3, 4].map((id) => [id, id + 1, 2020]),
};
const QUERY: Query = {
  cypher: "MATCH (:Person)-[:Follows]->(:Person) RETURN count(*) AS n",
  sql: "SELECT count(*) FROM Follows",
};
const ANSWER = "4";

/** NaN unless it prints the answer. The time that it then takes to end is not counted. */
async function msUntilAnswer(script: string, timeout: number): Promise<number> {
  const start = performance.now();
  const child = spawn(process.execPath, ["-e", script], { stdio: ["ignore", "pipe", "inherit"], timeout });
  let ms = Number.NaN;
  child.stdout.once("data", (text) => {
    if (String(text) === ANSWER) ms = performance.now() - start;
  });
  await once(child, "close");
  return ms;
}

/** The median time from starting Node to the first answer on five nodes, by engine. NaN for one that fails. */
export async function coldStarts(
  contenders: readonly Contender[],
  folder: string,
  options: Options,
): Promise<[string, number][]> {
  const tables = TABLES.filter(({ name }) => ROWS[name]);
  for (const table of tables) writeTable(folder, table, ROWS[table.name] ?? []);
  const quoted = JSON.stringify;
  const starts = [
    { name: "Node alone", script: `process.stdout.write("${ANSWER}")` },
    ...contenders.map(({ name, driver, entry }) => ({
      name,
      script: `import(${quoted(driver)}).then(async ({ connect }) => {
        const engine = await connect(${quoted(entry)});
        await engine.load(${quoted(folder)}, ${quoted(tables)});
        process.stdout.write(String(await engine.run(${quoted(QUERY)})), () => process.exit());
      })`,
    })),
  ];
  const times = starts.map((): number[] => []);
  // In turns, so that a busy moment of the machine falls on all alike.
  for (let run = 0; run < options.starts; run++)
    for (const [at, { script }] of starts.entries()) times[at].push(await msUntilAnswer(script, options.timeoutMs));
  return starts.map(({ name }, at) => [name, times[at].some(Number.isNaN) ? Number.NaN : median(times[at])]);
}
