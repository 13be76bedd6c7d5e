import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const ODD_FILE = "it's */ é\u2028.q";

const PROGRAMS = {
  "city.q": `(:City {name string, size int?, tags [string], founded date}) (:City) -[:road {km float}]-> (:City)
    match p = (c: City) -[r:road]-> (:City) where c.name = $name and c.tags = $tags
    optional match (c) <-[:road]- (before: City)
    return c, r, p, before, c.size as size, c.founded as founded, {names: [c.name]} as more`,
  "add.q": "(:Pot {size int}) create (p: Pot) return p",
  "far.cypher": "MATCH (a:Airport)-[r:route]->() WHERE r.km > $km RETURN a.city, r",
  [ODD_FILE]: 'return 1 as `a"; } */ \\`, "b" as __proto__, true as `\u2028`, [] as new',
};

const PRELUDE = `import { open } from "minigql";
import type { Queries } from "./queries.js";
const db = await open();
const city = await db.prepare<Queries["city.q"]>("");
const [row] = (await city.run({ name: "Ash", tags: ["old"] })).records;
const [added] = (await (await db.prepare<Queries["add.q"]>("")).run()).records;
const far = await db.prepare<Queries["far.cypher"]>("", { dialect: "cypher" });
`;

const RIGHT = String.raw`
const texts: string[] = [row.c.properties.name, row.more.names[0], row.founded.toString(), row.c.labels[0]];
const floats: number[] = [row.r.properties.km, row.p.edges[0].properties.km, row.r.source];
const size: number | bigint | null = row.size;
const before: string | undefined = row.before?.properties.name;
const from: string = (await far.run({ km: 2n ** 60n }, { timeout: 5 })).records[0]["a.city"];
declare const odd: Queries[${JSON.stringify(ODD_FILE).replace("\u2028", "\\u2028")}]["record"];
const odds: [number | bigint, string, boolean, never[]] = [odd['a"; } */ \\'], odd.__proto__, odd["\u2028"], odd.new];
const untyped = (await (await db.prepare("")).run({ any: 1 })).records[0].thing;`;

const WRONG = [
  "row.sise;",
  "row.c.properties.nmae;",
  "row.r.properties.miles;",
  "row.p.nodes[0].properties.nmae;",
  "row.more.nmaes;",
  "row.before.id;",
  "row.c.properties.size.toString();",
  "added.p.properties.size.toString();",
  "const size: number | null = row.size;",
  'city.run({ nmae: "Ash", tags: [] });',
  'city.run({ name: "Ash", tags: [1] });',
  "city.run();",
  'far.run({ km: "far" });',
  '(await db.prepare<Queries["add.q"]>("")).run({ size: 1 });',
  'db.prepare<Queries["cty.q"]>("");',
];

test("`tsc` takes a right use of the types, and refuses each wrong one", async () => {
  const paths = { minigql: [inRepository("packages/database/dist/index.d.ts")] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2023",
    lib: ["es2023"],
    module: "nodenext",
    types: [],
    paths,
  };
  writeFiles({
    ...PROGRAMS,
    "package.json": '{"type": "module"}',
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["*.ts"] }),
    "right.ts": PRELUDE + RIGHT,
    "wrong.ts": PRELUDE + WRONG.join("\n"),
  });
  const args = ["types", "--graph", "fixtures/flights", ...Object.keys(PROGRAMS), "--output", "queries.d.ts"];
  expect(await minigql(args)).toMatchObject({ status: 0, all: "" });

  const { stdout } = spawnSync(inRepository("node_modules/.bin/tsc"), ["--pretty", "false"], {
    encoding: "utf8",
    cwd: process.cwd(),
  });
  const refused = [...stdout.matchAll(/^(\S+)\((\d+),\d+\): error.*/gm)].map(([error, file, line]) =>
    file === "wrong.ts" ? readFileSync(file, "utf8").split("\n")[Number(line) - 1] : error,
  );
  expect(refused).toEqual(WRONG);
});

test("nothing is written if a program is wrong", async () => {
  const { status } = await minigql(
    "types --graph fixtures/flights fixtures/routes.q fixtures/mistakes.q --output q.ts",
  );
  expect([status, existsSync("q.ts")]).toEqual([1, false]);
});

test("a program is not taken for the output", async () => {
  const before = readFileSync("fixtures/routes.q", "utf8");
  expect(await minigql("types --output fixtures/routes.q fixtures/people.q")).toMatchObject({ status: 2 });
  expect(readFileSync("fixtures/routes.q", "utf8")).toBe(before);
});
