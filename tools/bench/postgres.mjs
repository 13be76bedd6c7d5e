// Imports the benchmark's CSV files into the empty database at POSTGRES_URL, and runs each reading core query once.
// Usage, after `npm run build`: node tools/bench/postgres.mjs FOLDER
const TIMEOUT = 120_000;

/** @param {string} path */
const built = (path) => import(new URL(`../../${path}`, import.meta.url).href);
const [{ open }, { CORE }] = [await built("bundle/library/index.js"), await built("apps/bench/dist/suites/core.js")];

/** @param {string} name @param {() => Promise<unknown>} work */
async function report(name, work) {
  const start = performance.now();
  const seconds = () => ((performance.now() - start) / 1000).toPrecision(3);
  const outcome = await work().then(seconds, (error) => error.message);
  console.log(`| ${name} | ${outcome} | ${Math.round(process.resourceUsage().maxRSS / 1024)} |`);
}

const db = await open(process.env.POSTGRES_URL);
console.log("| Step | Seconds | The client's peak memory so far, MB |\n| --- | ---: | ---: |");
await report("Import", () => db.import(process.argv[2]));
for (const [name, { cypher, params, check }] of Object.entries(CORE))
  if (!check) await report(`\`${name}\``, () => db.query(cypher, { dialect: "cypher", params, timeout: TIMEOUT }));
await report("Stream every `Follows` edge", async () => {
  for await (const _ of db.stream("match (a) -[f: Follows]-> (b) return a.name, f.since, b.name"));
});
await db.close();
