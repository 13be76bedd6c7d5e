import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { examplesOf } from "../examples/markdown.js";
import { withActualOutputs } from "../examples/page.js";
import { membersOf, readManifest } from "../workspace.js";
import { withScratch } from "./scratch.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

function checkPage(file, folder) {
  const page = readFileSync(file, "utf8");
  const actual = withActualOutputs(page, folder);
  if (process.env.UPDATE_FIXTURES && actual !== page) writeFileSync(file, actual);
  expect(actual).toBe(readFileSync(file, "utf8"));
}

function installProduct(folder) {
  cpSync(join(root, "fixtures"), join(folder, "fixtures"), { recursive: true });
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/minigql"));
  symlinkSync(join(root, readManifest(root).bin.minigql), join(folder, "node_modules/.bin/minigql"));
}

const manual = [
  "README.md",
  ...membersOf(root, "apps").map(({ name }) => `apps/${name}/README.md`),
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(manual)("the examples of %s print what it says", (page) => {
  withScratch({}, (folder) => {
    installProduct(folder);
    checkPage(join(root, page), folder);
  });
});

test.each(membersOf(root, "packages"))("the README of $name has an example that prints what it says", ({ folder }) => {
  const readme = join(folder, "README.md");
  expect(examplesOf(readFileSync(readme, "utf8")).filter((example) => example.output)).not.toEqual([]);
  checkPage(readme, folder);
});
