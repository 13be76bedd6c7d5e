// Adds one to a counter again and again, in each of three ways, and prints the values that it made.
import { once } from "node:events";
import { open } from "../../../dist/index.js";

const [path, times] = process.argv.slice(2);
console.log("ready");
await once(process.stdin, "data");
const db = await open(path, { busyTimeout: 30_000 });
const ask = async (target, text, params) => (await target.query(text, { dialect: "cypher", params })).rows[0]?.[0];

const INCREMENT = "MERGE (c:Counter) SET c.n = coalesce(c.n, 0) + 1 RETURN c.n";
const WAYS = [
  () => ask(db, INCREMENT),
  () => ask(db, `BEGIN; CREATE (:Visit); ${INCREMENT}; COMMIT`),
  () =>
    db.transaction(async (tx) => {
      const n = await ask(tx, "MATCH (c:Counter) RETURN c.n");
      return ask(tx, "MATCH (c:Counter) SET c.n = $n RETURN c.n", { n: n + 1 });
    }),
];
for (let turn = 0; turn < Number(times); turn++) console.log(await WAYS[turn % WAYS.length]());
await db.close();
