import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { open } from "../src/index.js";

const CLUB = fileURLToPath(new URL("../../../fixtures/club", import.meta.url));
const FILES = ["rho", "lambda", "sigma", "prop"].map((role) => `${CLUB}/${role}.pg`);
const cypher = { dialect: "cypher" };

async function club() {
  const db = await open();
  const pg = await db.pg();
  await pg.populate(...FILES);
  return { db, pg };
}

test("the functions take their turns with queries, on one graph", async () => {
  const { db, pg } = await club();
  const [, , , { rows }, first] = await Promise.all([
    pg.addEdge("e5", "cy", "dee"),
    pg.defVlabel("dee", "Person"),
    pg.defVprop("dee", { age: 4, rating: 2 }),
    db.query("match (p: Person) where p.age < 10 return p.age order by p.age"),
    pg.propV(1n, "rating"),
  ]);
  expect([rows, first]).toEqual([[[4], [9]], [{ label: "Person", value: 2 }]]);
  await pg.defElabel("e3", "admires");
  await pg.defEprop("e3", { since: (await pg.sigma("e1")).get("since") });
  expect((await pg.propE(2, "since")).map(({ label, value }) => `${label} ${value}`)).toEqual([
    "coaches 2015-09-14",
    "admires 2015-09-14",
  ]);
  expect([await pg.reachable("cy", "ann", "admires"), await pg.reachable("ann", "cy", "admires")]).toEqual([
    true,
    false,
  ]);
  await db.close();
  await expect(pg.showGraph()).rejects.toThrow("closed");
});

test("a comparison function gets the given value first, and may use the database", async () => {
  const { pg } = await club();
  const ids = async (comparison) => (await pg.kHops(1, null, "age", comparison, "31")).map(({ id }) => id);
  expect(await ids("<")).toEqual(["cy"]);
  expect(await ids((given, found) => given < found)).toEqual(["ann"]);
  expect(await ids(async (given, found) => given === found && (await pg.sigma("bob")).has("age"))).toEqual(["bob"]);
});

test.each([
  ["addEdge", ["e9", "ann"], "an id must be a string"],
  ["defVprop", ["ann", new Map()], "the properties must be a plain object"],
  ["defVprop", ["ann", { age: null }], "a value must be"],
  ["defVprop", ["ann", { name: "X", age: 1.5 }], "`age` has the type Int"],
  ["defVlabel", ["ann", "X"], "`ann` has the label `Person` already"],
  ["propV", [-1, "age"], "k must be a whole number"],
  ["kHops", [1, "ann", "age", "=", 1], "the comparison must be"],
  ["populate", [CLUB, ...FILES.slice(1)], "cannot read"],
])("%s%j is refused without a place, and changes nothing", async (name, args, message) => {
  const { pg } = await club();
  const before = await pg.showGraph();
  const error = await pg[name](...args).catch((thrown) => thrown);
  expect([error.name, error.message.slice(0, message.length)]).toEqual(["QueryError", message]);
  expect(await pg.showGraph()).toBe(before);
});

test("importing the four files gives what `populate` does, and so does writing and reading them", async () => {
  const { db, pg } = await club();
  const imported = async (input) => {
    const other = await open();
    await other.import(input);
    return (await other.pg()).showGraph();
  };
  expect(await imported(CLUB)).toBe(await pg.showGraph());
  await pg.addEdge("e1", "ann", "bob");
  await pg.addEdge("own", "ann", "ann");
  await pg.defVprop("chess", { since: "1-2-03", age: 3, name: "B" });
  expect(await imported((await db.serialize("x.pg")).files)).toBe(await pg.showGraph());
});

test("ids stay, and new ones are made up, when another language changes the graph", async () => {
  const { db, pg } = await club();
  await pg.addEdge("e6", "n6", "n6");
  await db.query("MATCH (p {name: 'Bob'}) DETACH DELETE p", cypher);
  await db.query("MATCH (p {name: 'Cy'}) CREATE (p)-[:r]->(:A:B {tags: ['x', 'y'], n: 1}) REMOVE p.name", cypher);
  await pg.addEdge("bob", "ann", "e1");
  await pg.defVprop("cy", { name: "Cy" });
  expect((await pg.showGraph()).split("\n").slice(1, -1)).toEqual([
    "cy[Person]{(age, 9), (name, Cy)}",
    "chess[Team]{(name, Chess A)}",
    "n6[]{ }",
    "n6_[A:B]{(tags, [x, y]), (n, 1)}",
    "e1[]{ }",
    "(cy) - e3[] -> (ann){ }",
    "(n6) - e6[] -> (n6){ }",
    "(cy) - e6_[r] -> (n6_){ }",
    "(ann) - bob[] -> (e1){ }",
  ]);
  expect(await pg.kHops(1, "cy", "tags", "==", "[x, y]")).toHaveLength(1);
  expect(await pg.kHops(1, "cy", "n", "<", "10")).toEqual([{ id: "n6_", label: "A:B", value: 1 }]);
});

test("a date that another language has changed loses its spelling", async () => {
  const { db, pg } = await club();
  await db.query("MATCH ()-[e:playsIn]->() SET e.since = date('2022-01-02')", cypher);
  expect(await pg.showGraph()).toMatch(/14-09-15[\s\S]*02-01-2022/);
});

test("a failed import leaves no ids behind, and a second one gets its own", async () => {
  const { db, pg } = await club();
  const rho = { name: "x-rho.pg", content: "lost a b" };
  await expect(db.import([rho, { name: "y.json", content: '{"nodes": [' }])).rejects.toThrow();
  await db.query("CREATE ()-[:r]->()", cypher);
  await db.import([{ name: "x-rho.pg", content: "e1 ann z\nkept z z" }]);
  expect((await pg.showGraph()).split("\n").slice(-4, -1)).toEqual([
    "(n5) - e5[r] -> (n6){ }",
    "(n7) - e6[] -> (z){ }",
    "(z) - kept[] -> (z){ }",
  ]);
});

test("an update that breaks a declared schema changes nothing", async () => {
  const db = await open();
  await db.query("(:A {}) (:A) -[:r]-> (:A) create (a: A)");
  const pg = await db.pg();
  await expect(pg.addEdge("e", "n1", "b")).rejects.toMatchObject({ name: "QueryError" });
  expect(await pg.showGraph()).toBe("n1[A]{ }\n");
});

test.each([
  ["def", ["defVprop", "defEprop", "defVlabel", "defElabel"]],
  ["sigma' c", ["cy", "chess"]],
  ["defElabel ", ["e1", "e2", "e3", "e4"]],
  ["reachable ann bob ", ["coaches", "playsIn"]],
  ["defVprop ann age 3 r", ["rating"]],
  ["kHops 1 a", ["ann", "age"]],
  ["kHops 1 age <", ["<", "<="]],
  ["kHops 1 ann a", ["age"]],
  ["sigma # a", []],
])("%j is completed by %j", async (line, words) => {
  expect((await (await club()).pg.complete(line)).words).toEqual(words);
});
