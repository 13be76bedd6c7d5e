import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { membersOf, readManifest } from "../workspace.js";
import { withScratch } from "./scratch.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const product = readManifest(root);
const launcher = join(root, product.bin.minigql);
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });

test.each(Object.entries(product.dependencies))(
  "the product installs the %s that the packages use",
  (name, version) => {
    const members = [...membersOf(root, "packages"), ...membersOf(root, "apps")];
    const used = members.flatMap(({ manifest }) => manifest.dependencies?.[name] ?? []);
    expect([...new Set(used)]).toEqual([version]);
  },
);

test("the command has the product's version", () => {
  expect(node(launcher, "--version")).toContain(product.version);
});

test("V8 accepts the code cache of every script that a query on a graph loads", () => {
  const probe = `process.on("exit", () => {
    const scripts = [...require(process.argv[1]).loaded.values()];
    console.log("rejected:", ...new Set(scripts.map(({ script }) => script.cachedDataRejected)));
  });`;
  withScratch({ "probe.cjs": probe }, (folder) => {
    const args = ["run", "--graph", "fixtures/flights", "-e", "match (a: Airport) return a.city"];
    expect(node("--require", join(folder, "probe.cjs"), launcher, ...args)).toMatch(/^rejected: false$/m);
  });
});

test.each([
  ["missing", (file) => rmSync(file)],
  ["not V8's", (file) => writeFileSync(file, "junk".repeat(100))],
])("a copy of the command, with nothing installed, runs when its code cache is %s", (_, spoil) => {
  withScratch({}, (folder) => {
    cpSync(dirname(launcher), folder, { recursive: true });
    const caches = readdirSync(folder).filter((name) => name.endsWith(".cache"));
    expect(caches).toContain("program.cache");
    for (const name of caches) spoil(join(folder, name));
    const args = ["run", "fixtures/people.q"];
    expect(node(join(folder, basename(launcher)), ...args)).toBe(node(launcher, ...args));
  });
});

test("the command loads its chunks on first use", () => {
  const query = 'RETURN "日本語" AS a, "aa" =~ "a+" AS b';
  expect(node(launcher, "run", "--dialect", "cypher", "-e", query)).toContain("│ 日本語 │ true │");
});
