import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { EXAMPLES } from "../src/page/examples.js";
import { fromFragment, toFragment } from "../src/page/link.js";
import { Workspace } from "../src/worker/workspace.js";

const cypher = (text) => ({ dialect: "cypher", text });

async function workspaceOf({ files, isGraph }) {
  const workspace = new Workspace();
  const given = files.map((name) => ({
    name,
    content: readFileSync(new URL(`../public/samples/${name}`, import.meta.url)),
  }));
  await (isGraph ? workspace.load(given) : workspace.offer(given));
  return workspace;
}

async function star(leaves) {
  const workspace = new Workspace();
  await workspace.run(
    cypher(`CREATE (hub:Hub) WITH hub UNWIND range(1, ${leaves}) AS n CREATE (hub)-[:has]->(:Leaf {n: n})`),
  );
  return workspace;
}

test.each(EXAMPLES)("the example $title has a result and no warning", async (example) => {
  const workspace = await workspaceOf(example.sample);
  expect(await workspace.check(example)).toEqual([]);
  const { rowCount, printed } = await workspace.run(example);
  expect(rowCount ?? printed.start.length).toBeGreaterThan(0);
});

test.each(EXAMPLES.filter(({ dialect }) => dialect === "minigql" || dialect === "cypher"))(
  "every step of $title can be shown, and the last has the result",
  async (example) => {
    const workspace = await workspaceOf(example.sample);
    const before = await workspace.overview();
    const snapshots = [];
    for (const step of (await workspace.steps(example)).keys()) snapshots.push(await workspace.snapshot(step));
    expect(await workspace.overview()).toEqual(before);
    await workspace.run(example);
    const [stepped, run] = [snapshots.at(-1).table, await workspace.rows(0, 100)];
    expect(stepped.columns).toEqual(run.columns);
    expect(stepped.rows.map(([first]) => first)).toEqual(run.rows.map(([first]) => first));
  },
);

test("a picture of a large graph or result is a sample, and says so", async () => {
  const workspace = await star(500);
  expect((await workspace.picture()).note).toBe("A sample of the graph's 501 nodes and 500 edges.");
  await workspace.run(cypher("MATCH p = ()-->() RETURN p"));
  const { nodes, edges, note } = await workspace.picture();
  expect([nodes.length, edges.length]).toEqual([150, 149]);
  expect(note).toMatch(/^A sample/);
});

test("neighbours come a few at a time", async () => {
  const { nodes, note } = await (await star(100)).neighbours(0, [0]);
  expect(nodes).toHaveLength(31);
  expect(note).toBe("Added 30 neighbours. It has 70 others.");
});

test("a vast binding table is not built", async () => {
  const workspace = await star(500);
  const steps = await workspace.steps(cypher("MATCH (a), (b), (c), (d) RETURN count(*)"));
  expect((await workspace.snapshot(steps.length - 2)).summary).toMatch(/^Over 10,000 rows, the first 100 shown/);
});

test("a long value is cut in the table, and whole in the download", async () => {
  const workspace = new Workspace();
  const text = "x".repeat(1500);
  await workspace.run(cypher(`RETURN '${text}' AS text`));
  expect((await workspace.rows(0, 1)).rows[0][0]).toMatch(/^x{1000}… \(and 500 more characters\)$/);
  expect(await (await workspace.resultFile("csv")).text()).toContain(text);
});

test("a link gives back its program, and an unknown language gives none", () => {
  const program = { dialect: "pg", text: "# é & 100% + 😀\nshowGraph" };
  expect(fromFragment(new URL(toFragment(program), "http://localhost").hash)).toEqual(program);
  expect(fromFragment("#dialect=constructor&query=1")).toBeUndefined();
});

test("edges that would hide a returned path are left out", async () => {
  const workspace = new Workspace();
  await workspace.run(cypher("UNWIND range(1, 6) AS n CREATE (:A {n: n}); MATCH (a), (b) CREATE (a)-[:to]->(b)"));
  await workspace.run(cypher("MATCH p = ({n: 1})-->({n: 2}), (a) RETURN p, a"));
  const { edges, note } = await workspace.picture();
  expect(edges).toMatchObject([{ source: 0, target: 1, highlighted: true }]);
  expect(note).toBe("Left out: 35 more edges among these nodes.");
});

test("a binding table names nodes as the drawing does", async () => {
  const workspace = new Workspace();
  const steps = await workspace.steps(
    cypher("CREATE p = (a {name: 'Ada'})-[r:knows]->({name: 'Zoé'}) RETURN a, r, p, [a], 1"),
  );
  const { table } = await workspace.snapshot(steps.length - 1);
  expect(table.rows).toEqual([["Ada", "knows #0", "Ada – Zoé", "[Ada]", "1"]]);
});

test("unnamed nodes are columns between the steps, and change no result", async () => {
  const workspace = await star(3);
  const steps = await workspace.steps(cypher("MATCH (h:Hub)-->() WITH DISTINCT * RETURN count(*) AS hubs"));
  const tables = [];
  for (const step of steps.keys()) tables.push((await workspace.snapshot(step)).table);
  expect(tables[2].columns.map(({ name }) => name).sort()).toEqual(["#anon1", "h"]);
  expect(tables.at(-2).rows).toHaveLength(1);
  expect(tables.at(-1).rows).toEqual([["1"]]);
});
