import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "@jest/globals";
import { open } from "../src/index.js";
import { cypherRows, failureOf, settled } from "../test/support/queries.js";
import { forAll } from "../test/support/random.js";
import { LAYOUTS, SHARDS, spelt, sql, URL, useServer } from "./support.js";

const FIXTURES = fileURLToPath(new globalThis.URL("../../formats/fixtures", import.meta.url));

async function stateAfter(db, inputs) {
  const { error, warnings } = await settled(db.import(inputs));
  return {
    error,
    warnings,
    ...(await db.schema()),
    graph: spelt(await db.subgraph(undefined, { integers: "bigint" })),
  };
}

/** Imports each list of files in turn, here and there. */
async function expectSameImports(remote, ...imports) {
  const embedded = await open();
  await embedded.export(URL);
  for (const inputs of imports) expect(await stateAfter(remote, inputs)).toEqual(await stateAfter(embedded, inputs));
}

const file = (name, ...lines) => ({ name, content: lines.join("\n") });
const PEOPLE = file("Person.csv", "id,name,age", "1,Ada,36", "2,Bo,");
const KNOWS = file("Person_knows_Person.csv", "source,target,since", "1,2,2001", "2,2,");

describe("an import gives the graph, the warnings and the errors of the embedded engine", () => {
  const server = useServer();

  const cases = ["csv", "edge-list", "faults", "json"].flatMap((format) =>
    readdirSync(join(FIXTURES, format)).flatMap((name) => (name.endsWith(".expected") ? [] : join(format, name))),
  );
  test.each(cases)("for %s", (name) => expectSameImports(server.db, [join(FIXTURES, name)]));

  test("when files are added to a graph", () =>
    expectSameImports(
      server.db,
      [PEOPLE],
      [KNOWS, file("City.csv", "id,name", "1,Ur")],
      [file("links.csv", "source,target", "2,7", "7,8")],
      [file("near.csv", "source,target", "2,2", "1,2")],
      [
        file(
          "more.cypher",
          "MATCH (p:Person {id: 1}) SET p.tags = [[1], [2]];",
          "CREATE CONSTRAINT FOR (p:Person) REQUIRE p.name IS UNIQUE",
        ),
      ],
      [file("Person.csv", "id,name", "3,Ada")],
      [file("Person.csv", "id,name,age", "3,Cy,old")],
    ));

  test("whichever row decides the type of a column", () => {
    const usual = [
      (at) => at,
      (at) => `${at}.5`,
      (at) => `0${(at % 9) + 1}/0${(at % 7) + 1}/${1900 + at}`,
      (at) => `${at}e3`,
      (at) => `"${at},000"`,
    ];
    const odd = [
      "",
      "007",
      "2.5",
      "n/a",
      "true",
      "13/01/2020",
      "01/13/2020",
      "9007199254740993",
      '"1,5"',
      "NaN",
      " 4 ",
    ];
    const randomFile = (dice) => {
      const cells = dice.list(90, 200, dice.pick(usual));
      for (const cell of dice.some(odd, 12)) cells[dice.between(0, cells.length - 1)] = cell;
      return file("T.csv", `:ID,v${dice.pick(["", "", "", ":float"])}`, ...cells.map((cell, at) => `${at},${cell}`));
    };
    return forAll(40, randomFile, async (table) => {
      // Whether a column of text looks like a slip is judged by its start.
      const [embedded, remote] = [await open(), server.db];
      await embedded.export(URL);
      const [expected, actual] = [await stateAfter(embedded, table), await stateAfter(remote, table)];
      expect({ ...actual, warnings: [] }).toEqual({ ...expected, warnings: [] });
    });
  });
});

describe.each(LAYOUTS)("%s", (_, shards) => {
  const server = useServer(shards);
  const schemas = async (url) =>
    (await sql("SELECT nspname FROM pg_namespace WHERE nspname LIKE 'minigql\\_%'", url)).length;

  test("a failed import leaves the earlier graph whole, and nothing else", async () => {
    const { db } = server;
    await db.import([PEOPLE, KNOWS], { replace: true });
    const before = await db.subgraph();
    const broken = [file("City.csv", ":ID", "a"), file("in.csv", ":START_ID,:END_ID", "a,a", "a,b")];
    expect(await failureOf(db.import(broken, { replace: true }))).toMatchObject({
      code: "MissingNode",
      file: "in.csv",
      line: 3,
    });
    expect(await failureOf(db.import(file("T.csv", ":ID,s", "1,a", `2,${"b".repeat(1e5)}\0`)))).toMatchObject({
      file: "T.csv",
    });
    expect(await db.subgraph()).toEqual(before);
    expect([await schemas(URL), await schemas(SHARDS[0])]).toEqual([1, Math.min(shards.length, 1)]);
  });

  test("a reader keeps its graph while another connection replaces it", async () => {
    const other = await open(URL);
    await other.import(file("Num.csv", "id", ...Array.from({ length: 30_000 }, (_, at) => at)), { replace: true });
    let count = 0;
    for await (const [node] of server.db.stream("match (n: Num) return n")) {
      if (count === 0) await other.import([PEOPLE], { replace: true });
      count += node.labels.length;
    }
    await other.close();
    expect(count).toBe(30_000);
    expect(await cypherRows(server.db, "MATCH (n) RETURN count(*)")).toEqual([[2]]);
  });

  test("names and values stay text", async () => {
    const nasty = `a"; DROP TABLE x; --'$1\\\t😀${"é".repeat(70)}`;
    const nodes = ["", "2"].map((end, id) => ({
      id,
      labels: [nasty + end],
      properties: { [nasty]: nasty, [`${nasty}2`]: [nasty], _id: 5, xmin: 1 },
    }));
    await expectSameImports(server.db, [{ nodes, edges: [{ source: 0, target: 1, label: nasty, properties: {} }] }]);
    const query = `MATCH (n:\`${nasty}\`)-[e]->() WHERE n.\`${nasty}\` = $text RETURN type(e), n._id, n.xmin`;
    expect(await cypherRows(server.db, query, { params: { text: nasty } })).toEqual([[nasty, 5, 1]]);
  });

  test("the graph comes back as it went in", async () => {
    const embedded = await open();
    await embedded.query(`(:P {name string key, born date?, at datetime?}) (:P) -[:r {w float}]-> (:P)
      create (a: P {name: "a"}), (b: P {name: "b", born: date("2020-02-29")}), (c: P {name: "c", at: datetime("2020-01-01T10:00:00.000000001[Europe/Warsaw]")}),
        (a) -[:r {w: 1}]-> (b), (b) -[:r {w: -0.0}]-> (c);
      match (a: P {name: "a"}) detach delete a`);
    await embedded.export(URL);
    expect(await server.db.serialize("g.json")).toEqual(await embedded.serialize("g.json"));
  });
});
