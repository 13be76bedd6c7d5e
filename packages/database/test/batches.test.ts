import { describe, expect, test } from "@jest/globals";
import { bag, cypherRows, openWith } from "./support/queries.js";

const BATCH = 4096;
const SIZES = process.env.PROPERTY_SCALE ? [1, BATCH - 1, BATCH, BATCH + 1, 2 * BATCH, 50_000] : [BATCH + 500];

/** `v` has ties and gaps. `m` is an int throughout the first batch, and later also a string. */
function itemsOf(size) {
  return Array.from({ length: size }, (_, k) => ({
    k,
    v: k % 11 === 3 ? null : (k * 7919) % 1009,
    s: `s${(k * 31) % 4999}`,
    m: k >= BATCH && k % 3 === 0 ? `${k % 7}` : k % 7,
  }));
}

function groupsOf(items, keyOf) {
  const groups = new Map();
  for (const item of items)
    groups
      .set(keyOf(item), groups.get(keyOf(item)) ?? [])
      .get(keyOf(item))
      .push(item);
  return [...groups];
}

/** Long lists compare much faster as text. */
function expectSame(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toEqual(expected);
}

describe.each(SIZES)("on %i rows", (size) => {
  const items = itemsOf(size);
  const load = () =>
    openWith("UNWIND $items AS item CREATE (n:N) SET n = item", { dialect: "cypher", params: { items } });

  test("ORDER BY, SKIP and LIMIT give a slice of the sorted rows", async () => {
    const db = await load();
    const rank = ({ v }) => v ?? 1e9;
    const orders = {
      "n.v, n.k DESC": (a, b) => rank(a) - rank(b) || b.k - a.k,
      "n.v DESC, n.k": (a, b) => rank(b) - rank(a) || a.k - b.k,
      "n.s, n.k": (a, b) => (a.s > b.s) - (a.s < b.s) || a.k - b.k,
      "n.m, n.k": (a, b) => (typeof b.m === "string") - (typeof a.m === "string") || a.m - b.m || a.k - b.k,
    };
    const pages = [0, BATCH - 1].flatMap((skip) => [2, BATCH + 1].map((limit) => ({ skip, limit })));
    for (const [order, compare] of Object.entries(orders)) {
      const sorted = items.toSorted(compare).map(({ k }) => [k]);
      const query = `MATCH (n:N) RETURN n.k ORDER BY ${order}`;
      expectSame(await cypherRows(db, query), sorted);
      for (const { skip, limit } of pages)
        expectSame(await cypherRows(db, `${query} SKIP ${skip} LIMIT ${limit}`), sorted.slice(skip, skip + limit));
    }
    for (const { skip, limit } of pages) {
      const rows = await cypherRows(db, `UNWIND range(0, ${size - 1}) AS k RETURN k SKIP ${skip} LIMIT ${limit}`);
      expectSame(rows.flat(), [...items.keys()].slice(skip, skip + limit));
    }
  });

  test.each(["v", "s", "m"])("grouping and DISTINCT by %s see all the rows", async (key) => {
    const db = await load();
    const groups = groupsOf(items, (item) => item[key]);
    const expected = groups.map(([value, members]) => {
      const known = members.map(({ v }) => v).filter((v) => v !== null);
      const keys = members.map(({ k }) => k);
      const sum = known.reduce((total, v) => total + v, 0);
      return [value, members.length, known.length, new Set(known).size, sum, keys.at(-1), keys];
    });
    const aggregates = "count(*), count(n.v), count(DISTINCT n.v), sum(n.v), max(n.k), collect(n.k)";
    const grouped = await cypherRows(db, `MATCH (n:N) WITH n ORDER BY n.k RETURN n.${key}, ${aggregates}`);
    expectSame(bag(grouped), bag(expected));
    expectSame(
      bag(await cypherRows(db, `MATCH (n:N) RETURN DISTINCT n.${key}`)),
      bag(groups.map(([value]) => [value])),
    );
    const pairs = new Set(bag(items.map((item) => [item[key], item.k % 2])));
    expectSame(bag(await cypherRows(db, `MATCH (n:N) RETURN DISTINCT n.${key}, n.k % 2`)), [...pairs]);
  });

  test("OPTIONAL MATCH keeps an unmatched row once, beside rows with more matches than a batch holds", async () => {
    const db = await load();
    await cypherRows(db, "MATCH (a:N), (b:N {k: a.v}) CREATE (a)-[:R]->(b)");
    await cypherRows(db, "MATCH (a:N {k: 0}), (b:N) CREATE (a)-[:R]->(b)");
    const expected = items.flatMap(({ k, v }) => {
      const targets = [v, ...(k === 0 ? items.keys() : [])].filter((to) => to !== null && to < size && to % 5 > 0);
      return targets.length > 0 ? targets.map((target) => [k, target]) : [[k, null]];
    });
    const rows = await cypherRows(db, "MATCH (a:N) OPTIONAL MATCH (a)-[:R]->(b) WHERE b.k % 5 > 0 RETURN a.k, b.k");
    expectSame(bag(rows), bag(expected));
  });

  test("SET goes row by row, and the next clause sees all of it", async () => {
    const db = await load();
    await cypherRows(db, "CREATE (:Total {sum: 0})");
    const totals = await cypherRows(
      db,
      "MATCH (t:Total), (n:N) WITH t, n ORDER BY n.k SET t.sum = t.sum + n.k, n.sum = t.sum RETURN DISTINCT t.sum",
    );
    expect(totals).toEqual([[(size * (size - 1)) / 2]]);
    const running = items.map(({ k }) => [(k * (k + 1)) / 2]);
    expectSame(await cypherRows(db, "MATCH (n:N) RETURN n.sum ORDER BY n.k"), running);
  });

  test("MiniGQL's set reads all rows before it writes", async () => {
    const db = await load();
    await db.query(`match (a: N), (b: N) where b.k = (a.k + ${size - 1}) mod ${size} set a.s = b.s`);
    const shifted = items.map(({ k }) => [items.at(k - 1).s]);
    expectSame(await cypherRows(db, "MATCH (n:N) RETURN n.s ORDER BY n.k"), shifted);
  });

  test("MATCH does not see what a later CREATE adds, and MERGE sees what earlier rows added", async () => {
    const db = await load();
    await cypherRows(db, "MATCH (n:N) CREATE (:N) MERGE (:Group {s: n.s})");
    const counts = await cypherRows(db, "RETURN COUNT { (:N) }, COUNT { (:Group) }");
    expect(counts).toEqual([[2 * size, new Set(items.map(({ s }) => s)).size]]);
  });
});
