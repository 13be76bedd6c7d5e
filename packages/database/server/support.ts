import { afterAll, beforeAll, expect } from "@jest/globals";
import pg from "pg";
import { open, shard } from "../src/index.js";
import { settled } from "../test/support/queries.js";

/** `.ci/postgres.sh` starts the servers and names them. */
function serverIn(variable) {
  if (!process.env[variable]) throw new Error("Run these tests with `bash .ci/postgres.sh bash .ci/scale.sh`.");
  return process.env[variable];
}

export const URL = serverIn("POSTGRES_URL");
export const SHARDS = ["POSTGRES_SHARD_1", "POSTGRES_SHARD_2"].map(serverIn);
export const LAYOUTS = [
  ["on one server", []],
  ["on two shards", SHARDS],
];

/** For the tests around the call, `db` is a graph on these shards, which starts empty. */
export function useServer(shards = []) {
  const server = {};
  beforeAll(async () => {
    await (await open()).export(URL);
    await shard(URL, shards);
    server.db = await open(URL);
  });
  afterAll(() => server.db.close());
  return server;
}

/** Gives the rows of some SQL, as lists. */
export async function sql(text, url = URL) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query({ text, rowMode: "array" }).finally(() => client.end())).rows;
}

/** Unlike JSON, it tells NaN from null and 1 from 1.0. Sums of floats depend on their order, so the last digits do not count. */
export function spelt(value, integers = "apart") {
  return JSON.stringify(value, (_, item) => {
    if (typeof item === "bigint") return integers === "apart" ? `${item}n` : `#${Number(item).toPrecision(13)}`;
    return typeof item === "number" ? `#${(item + 0).toPrecision(13)}` : item;
  });
}

/**
 * Expects the server to give what the embedded engine gives, or to refuse. Either may avoid an error that the other
 * meets. Tells which it was: `refused`, `failed`, `empty` or `rows`.
 */
export async function compare(embedded, remote, text, { isOrdered = false, integers, ...options } = {}) {
  const run = (db) => settled(db.query(text, { integers: "bigint", ...options }));
  const [expected, actual] = [await run(embedded), await run(remote)];
  if (actual.error?.code === "UnsupportedOnPostgres") {
    expect([text, actual.error.line]).toEqual([text, expect.any(Number)]);
    return "refused";
  }
  if (expected.error?.phase === "runtime" && actual.error?.code !== "PostgresError") return "failed";
  const outcome = ({ error, columns, rows }) => {
    if (error) return `${error.code}: ${error.message}`;
    const lines = rows.map((row) => spelt(row, integers));
    return [columns.join(), ...(isOrdered ? lines : lines.sort())];
  };
  expect([text, outcome(actual)]).toEqual([text, outcome(expected)]);
  return expected.error ? "failed" : expected.rows.length > 0 ? "rows" : "empty";
}
