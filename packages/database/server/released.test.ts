import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { cypherRows } from "../test/support/queries.js";
import { sql, useServer } from "./support.js";

const server = useServer();

// The dump must never be made anew: every later release has to read it.
test("a graph that was stored in format 1 is read whole", async () => {
  const schemas = await sql("SELECT nspname FROM pg_namespace WHERE nspname LIKE 'minigql%'");
  await sql(`DROP SCHEMA ${schemas.join()} CASCADE`);
  await sql(readFileSync(new URL("fixtures/version-1.sql", import.meta.url), "utf8"));

  const { nodes, edges } = await server.db.subgraph();
  const shown = (value) => (typeof value === "object" && !Array.isArray(value) ? String(value) : value);
  expect(nodes.map(({ properties }) => Object.values(properties).map(shown))).toEqual([
    ["Ada", 9007199254740993n, ["x", "y,z"], "1815-12-10", true, [[1], ["a"]]],
    ["Bo 😀", 1.5, "2020-01-01T10:00:00.000000001+01:00[Europe/Warsaw]", "P1DT2H"],
  ]);
  expect(edges).toMatchObject([
    { source: 0, target: 1, label: "knows", properties: { w: 0.1 } },
    { source: 1, target: 1, label: "knows", properties: { w: 2 } },
  ]);
  expect((await server.db.schema()).text).toContain("name string key");
  const query = "MATCH (a)-[e]->(b) WHERE b.seen > datetime('2020-01-01T09:00Z') RETURN a.name ORDER BY e.w";
  expect(await cypherRows(server.db, query)).toEqual([["Ada"], ["Bo 😀"]]);
});
