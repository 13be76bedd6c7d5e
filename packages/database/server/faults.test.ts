import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { open, shard } from "../src/index.js";
import { CYPHER, cypherRows, failureOf } from "../test/support/queries.js";
import { LAYOUTS, SHARDS, sql, URL, useServer } from "./support.js";

const NUMBERS = { name: "Num.csv", content: `id\n${Array.from({ length: 2000 }, (_, at) => at).join("\n")}` };
const ENDLESS = "MATCH (a), (b), (c), (d) WHERE a.id + b.id + c.id + d.id < 0 RETURN count(*)";
const COUNT = "MATCH (n) RETURN count(*)";
const RUNNING = "FROM pg_stat_activity WHERE state = 'active' AND query LIKE 'FETCH%'";

async function untilRunning(count) {
  while ((await sql(`SELECT pid ${RUNNING}`)).length !== count) await setTimeout(20);
}

/** A server that is not there: its socket would lie in an empty folder. */
const nowhere = () => `postgres://ada:s3cret@localhost/db?host=${mkdtempSync(join(tmpdir(), "minigql-"))}`;

describe.each(LAYOUTS)("%s", (_, shards) => {
  const server = useServer(shards);
  beforeAll(() => server.db.import(NUMBERS));

  test("a timeout ends the query on the server too", async () => {
    expect(await failureOf(cypherRows(server.db, ENDLESS, { timeout: 300 }))).toMatchObject({ code: "Timeout" });
    await untilRunning(0);
    expect(await cypherRows(server.db, COUNT)).toEqual([[2000]]);
  });

  test("so does a signal", async () => {
    const stop = new AbortController();
    const failure = failureOf(cypherRows(server.db, ENDLESS, { signal: stop.signal }));
    await untilRunning(1);
    stop.abort();
    expect(await failure).toMatchObject({ code: "Cancelled" });
    await untilRunning(0);
  });

  test("a lost connection is an error, and the next call connects anew", async () => {
    const failure = failureOf(cypherRows(server.db, ENDLESS));
    await untilRunning(1);
    await sql(`SELECT pg_terminate_backend(pid) ${RUNNING}`);
    expect(await failure).toMatchObject({ code: "ConnectionFailed", message: expect.stringMatching(/^lost the/) });
    expect(await cypherRows(server.db, COUNT)).toEqual([[2000]]);
  });

  test("rows stream, and a reader may leave early", async () => {
    const huge = "MATCH (a), (b), (c) RETURN a.id, b.id, c.id";
    let count = 0;
    for await (const _ of server.db.stream(huge, CYPHER)) if (++count === 25_000) break;
    expect(count).toBe(25_000);
    expect(await failureOf(cypherRows(server.db, huge, { maxRows: 500 }))).toMatchObject({ code: "RowLimitExceeded" });
  });

  test("a shard that cannot be reached changes nothing", async () => {
    const { code, message } = await failureOf(shard(URL, [SHARDS[0], nowhere()]));
    expect([code, message]).toEqual(["ConnectionFailed", expect.stringMatching(/^cannot use shard 2/)]);
    expect(message).not.toContain("s3cret");
    expect(await cypherRows(server.db, COUNT)).toEqual([[2000]]);
    expect(await sql("SELECT srvname FROM pg_foreign_server")).toHaveLength(shards.length);
  });
});

describe("a call", () => {
  const server = useServer();
  beforeAll(() => server.db.import(NUMBERS));

  test.each([
    ["RETURN 1 / 0", "DivisionByZero"],
    ["MATCH (n) RETURN n.id + 9223372036854775807", "IntegerOverflow"],
    ["MATCH (n) RETURN 1e308 * n.id", "UnsupportedOnPostgres"],
  ])("%s fails with %s", async (text, code) => {
    expect(await failureOf(cypherRows(server.db, text))).toMatchObject({ code, phase: "runtime", line: 1 });
  });

  test("is refused, at its place, before any statement runs", async () => {
    const text = `${ENDLESS};\nMATCH (n) SET n.id = 1`;
    const refusal = { code: "UnsupportedOnPostgres", line: 2, column: 11 };
    expect(await failureOf(cypherRows(server.db, text))).toMatchObject(refusal);
    expect(await server.db.check(text, CYPHER)).toMatchObject([refusal]);
  });

  test("that needs the graph in memory is refused", async () => {
    const { db } = server;
    const calls = [
      db.transaction(() => 1),
      db.query("begin"),
      db.query("printGraph", { dialect: "pg" }),
      (await db.pg()).addEdge("e", "a", "b"),
    ];
    for (const error of await Promise.all(calls.map(failureOf))) expect(error.code).toBe("UnsupportedOnPostgres");
  });

  test("can be prepared", async () => {
    const query = await server.db.prepare("match (n: Num) where n.id < $most return count(*) as n");
    expect((await query.run({ most: 7 })).records).toEqual([{ n: 7 }]);
  });

  test("cannot import if the graph is open for reading, or while another does", async () => {
    const [reader, impatient] = [await open(URL, { readOnly: true }), await open(URL, { busyTimeout: 0 })];
    expect(await failureOf(reader.import(NUMBERS))).toMatchObject({ code: "ReadOnlyDatabase" });
    let second = Promise.resolve();
    await server.db.import(NUMBERS, {
      replace: true,
      onProgress: () => (second = second.then((found) => found ?? failureOf(impatient.import(NUMBERS)))),
    });
    expect(await second).toMatchObject({ code: "DatabaseBusy" });
    await Promise.all([reader.close(), impatient.close()]);
  });

  test("refuses a graph of a newer format, and leaves it alone", async () => {
    await sql("UPDATE minigql.generations SET format = 2");
    const errors = [await failureOf(open(URL)), await failureOf(server.db.import(NUMBERS))];
    await sql("UPDATE minigql.generations SET format = 1");
    expect(errors).toMatchObject([{ code: "UnknownVersion" }, { code: "UnknownVersion" }]);
    expect(await cypherRows(server.db, COUNT)).toEqual([[2000]]);
  });

  test("never tells a password", async () => {
    const { db } = server;
    const calls = [
      open(nowhere()),
      open("postgres://ada:s3cret@[/db"),
      db.import(nowhere()),
      db.export(nowhere()),
      db.backup(nowhere()),
    ];
    const errors = await Promise.all(
      calls.map((call) =>
        call.then(
          () => ({}),
          (error) => error,
        ),
      ),
    );
    for (const { message, diagnostics } of errors)
      expect(JSON.stringify([message.length, message, diagnostics])).not.toContain("s3cret");
  });
});
