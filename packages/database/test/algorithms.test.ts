import { expect, test } from "@jest/globals";
import { open } from "../src/index.js";
import { CYPHER, cypherRows, failureOf, openWith } from "./support/queries.js";

/** Two triangles of towns with one road from the first to the second, and a port that a ferry joins to them. */
const TOWNS = `
  CREATE (a:Town {name: 'a'}), (b:Town {name: 'b'}), (c:Town {name: 'c'}), (d:Town {name: 'd'}),
    (e:Town {name: 'e'}), (f:Town {name: 'f'}), (p:Port {name: 'p'}),
    (a)-[:road {km: 1}]->(b), (b)-[:road {km: 2}]->(c), (c)-[:road {km: 3}]->(a), (c)-[:road {km: 4}]->(d),
    (d)-[:road {km: 5}]->(e), (e)-[:road {km: 6}]->(f), (f)-[:road {km: 7}]->(d), (p)-[:ferry]->(a)`;

test.each([
  ["degree()", "degree", [3n, 2n, 3n, 3n, 2n, 2n, 1n]],
  ['degree("Town", "road", "km", "outgoing")', "strength", [1, 2, 7, 5, 6, 7]],
  ['pageRank("Port")', "score", [1]],
  ['pageRank("Town", null, null, 0)', "score", Array(6).fill(1 / 6)],
  ['betweenness("Town")', "score", [1, 4, 7, 7, 4, 1]],
  ['betweenness("Town", "road", null, "both")', "score", [0, 0, 6, 6, 0, 0]],
  ['weakComponents(null, "road")', "component", [0n, 0n, 0n, 0n, 0n, 0n, 1n]],
  ["strongComponents()", "component", [0n, 0n, 0n, 1n, 1n, 1n, 2n]],
  ["communities()", "community", [0n, 0n, 0n, 1n, 1n, 1n, 0n]],
  ['communities("Town", "road", null, 0.01)', "community", Array(6).fill(0n)],
  ["triangleCount()", "triangles", [1n, 1n, 1n, 1n, 1n, 1n, 0n]],
  ['topologicalOrder(null, "ferry")', "position", [6n, 0n, 1n, 2n, 3n, 4n, 5n]],
])("graph.%s gives each node its %s", async (call, output, expected) => {
  const db = await openWith(TOWNS);
  const text = `call graph.${call} yield node, ${output} return ${output} order by node.name`;
  for (const options of [{}, CYPHER]) {
    expect((await db.query(text, { ...options, integers: "bigint" })).rows.flat()).toEqual(expected);
  }
});

test("an empty graph gives no rows", async () => {
  expect(await cypherRows(await open(), "CALL graph.pageRank()")).toEqual([]);
});

test("an algorithm sees the writes before it", async () => {
  const text = `
    MATCH (c {name: 'c'}) DETACH DELETE c WITH count(*) AS deleted
    CALL graph.weakComponents() YIELD component RETURN collect(component)`;
  expect(await cypherRows(await openWith(TOWNS), text)).toEqual([[[0, 0, 1, 1, 1, 0]]]);
});

test.each([
  ["degree($name)", "Twon", { code: "UnknownLabel", hint: "did you mean `Town`?" }],
  ["degree(null, $name)", "raod", { code: "UnknownRelation", hint: "did you mean `road`?" }],
  ['degree(null, "road", $name)', "mk", { code: "InvalidArgumentValue", hint: "did you mean `km`?" }],
  ["degree($name[0])", [1, "Town"], { code: "InvalidArgumentType" }],
  ["topologicalOrder($name)", "Town", { message: expect.stringContaining("node 0 -> node 1 -> node 2 -> node 0") }],
])("graph.%s fails for %j", async (call, name, expected) => {
  const db = await openWith(TOWNS);
  const text = `call graph.${call} yield node return node`;
  expect(await failureOf(db.query(text, { params: { name } }))).toMatchObject(expected);
});

test("a time limit stops an algorithm", async () => {
  const db = await openWith(`
    CREATE (hub) WITH hub UNWIND range(1, 100000) AS i CREATE (hub)-[:r]->()`);
  const text = "CALL graph.betweenness(null, null, null, 'both')";
  expect(await failureOf(db.query(text, { ...CYPHER, timeout: 200 }))).toMatchObject({ code: "Timeout" });
});
