// Runs under a limit on the size of files, and prints what comes of commits that are too large for it.
import { open } from "../../../dist/index.js";

process.on("SIGXFSZ", () => undefined);
const db = await open(process.argv[2]);
const options = { dialect: "cypher", params: { text: "x".repeat(3_000_000) } };
const LARGE = "MATCH (a:A) SET a.n = 2 CREATE (a)-[:TO]->(:Large {text: $text})";

await db.query("CREATE (:A {n: 1})", options);
const attempts = [
  () => db.query(LARGE, options),
  () => db.query(`BEGIN; ${LARGE}; COMMIT`, options),
  () => db.transaction((tx) => tx.query(LARGE, options)),
  () => db.import({ nodes: [{ id: "large", text: options.params.text }] }),
];
const codes = [];
for (const attempt of attempts) await attempt().catch(({ diagnostics }) => codes.push(diagnostics[0].code));
const { rows } = await db.query("CREATE (:A {n: 3}) WITH 1 AS one MATCH (a) RETURN id(a), a.n", options);
console.log(JSON.stringify({ codes, rows, schema: (await db.schema()).text }));
