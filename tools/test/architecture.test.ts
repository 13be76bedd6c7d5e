import { fileURLToPath } from "node:url";
import { describe, expect, test } from "@jest/globals";
import { LAYERS } from "../architecture/layers.js";
import { findViolations } from "../architecture/violations.js";
import { withScratch } from "./scratch.js";

test("every import of the workspace follows the layers", () => {
  expect(findViolations(fileURLToPath(new URL("../..", import.meta.url)), LAYERS)).toEqual([]);
});

const layers = { low: { mayImport: [] }, middle: { mayImport: ["low"] }, high: { mayImport: ["middle"] } };
const manifest = (fields) => JSON.stringify({ exports: { ".": "./dist/index.js" }, ...fields });
const workspace = {
  "packages/low/package.json": manifest(),
  "packages/middle/package.json": manifest(),
  "packages/high/package.json": manifest(),
  "apps/tool/package.json": "{}",
};
const violationsIn = (files) => withScratch({ ...workspace, ...files }, (root) => findViolations(root, layers));

describe("direction", () => {
  test("a package may import all that lies below it, and an app any package", () => {
    const files = {
      "packages/high/src/index.ts": 'import "@minigql/middle"; import "@minigql/low"; import "ts-pattern";',
      "apps/tool/src/main.ts": 'import "@minigql/high"; import "node:fs";',
    };
    expect(violationsIn(files)).toEqual([]);
  });

  test.each([
    'import { a } from "@minigql/high";',
    'import type { A } from "@minigql/high";',
    'import "@minigql/high";',
    'export * from "@minigql/high";',
    'export { a } from "@minigql/high";',
    'const load = () => import("@minigql/high");',
    'const a = require("@minigql/high");',
    'type A = import("@minigql/high").A;',
  ])("an upward import fails: %s", (source) => {
    expect(violationsIn({ "packages/low/src/deep/file.ts": source })).toEqual([
      "packages/low/src/deep/file.ts: low may not import @minigql/high",
    ]);
  });

  test("comments and strings are not imports", () => {
    const source = `// import "@minigql/high";\nconst text = 'import "node:fs"';`;
    expect(violationsIn({ "packages/low/src/index.ts": source })).toEqual([]);
  });

  test("an upward dependency fails before anything imports it", () => {
    const files = { "packages/low/package.json": manifest({ dependencies: { "@minigql/middle": "*" } }) };
    expect(violationsIn(files)).toEqual(["packages/low/package.json: low may not import @minigql/middle"]);
  });

  test("a relative path may not leave its package", () => {
    expect(violationsIn({ "apps/tool/src/main.ts": 'import "../../../packages/low/src/index.js";' })).toEqual([
      expect.stringContaining("lies outside the package"),
    ]);
  });

  test("a new package needs a row", () => {
    expect(violationsIn({ "packages/extra/package.json": manifest() })).toEqual([
      "packages/extra: has no row in tools/architecture/layers.ts",
    ]);
  });
});

describe("Node's modules", () => {
  const reader = { "packages/low/src/files.ts": 'import "node:fs";' };
  const conditional = { node: "./dist/files.js", default: "./dist/index.js" };

  test.each(["node:fs", "fs"])("%s fails in a file that a browser would load", (builtin) => {
    const files = {
      "packages/low/src/index.ts": 'export const load = () => import("./files.js");',
      "packages/low/src/files.ts": `import "${builtin}";`,
    };
    expect(violationsIn(files)).toEqual([
      `packages/low/src/files.ts: ${builtin} may be imported only behind a "node" condition`,
    ]);
  });

  test("they are allowed behind a node condition of exports", () => {
    const files = { ...reader, "packages/low/package.json": manifest({ exports: { ".": conditional } }) };
    expect(violationsIn(files)).toEqual([]);
  });

  test.each([
    [conditional, 0],
    ["./dist/files.js", 1],
  ])("a subpath import of %j gives %i violations", (target, count) => {
    const files = {
      ...reader,
      "packages/low/package.json": manifest({ imports: { "#files": target } }),
      "packages/low/src/index.ts": 'import "#files";',
    };
    expect(violationsIn(files)).toHaveLength(count);
  });
});
