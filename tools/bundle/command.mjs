// Bundles the command for a quick start: scripts that spare Node's module loaders, each with a V8 code cache.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { transform } from "esbuild";
import { bundle, manifest, root } from "./bundle.mjs";
import { fewChunks } from "./few-chunks.mjs";
import { writeLicences } from "./licences.mjs";

/** V8 compiles a function when it is first called, so the caches are filled by typical runs. Every start pays for them. */
const WARM_UPS = [
  ["run", "authors.q"],
  ["run", "authors.cypher"],
  ["run", "--graph", "graph", "-e", 'match (a: Author) -[:wrote]-> (b: Book) where a.name = "Ann" return b'],
];

/**
 * Turns an ES module, for which Node has no code cache, into the function that the launcher calls.
 * @param {string} source
 */
async function asScript(source) {
  const { code } = await transform(source, {
    format: "cjs",
    target: "node20",
    minify: true,
    // A script restored from a code cache cannot call import(). This turns each into a require() on first use.
    supported: { "dynamic-import": false },
    define: { "import.meta": "importMeta" },
  });
  // esbuild leaves other characters in regular expressions. Without them, the source is read and held at a byte each.
  const ascii = code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(function (require, module, importMeta) { "use strict"; ${ascii}})`;
}

// Another folder may be named, to try out a change beside the product.
const outdir = resolve(process.argv[2] ?? dirname(join(root, manifest.bin.minigql)));
const launcher = join(outdir, "minigql.cjs");

rmSync(outdir, { recursive: true, force: true });
const inputs = await bundle({
  entryPoints: { program: "apps/cli/src/main.ts" },
  outdir,
  format: "esm",
  splitting: true,
  plugins: [fewChunks(root, "apps/cli/src/command-line.ts")],
  minify: true,
  define: { MINIGQL_VERSION: JSON.stringify(manifest.version) },
});
for (const name of readdirSync(outdir)) {
  const file = join(outdir, name);
  writeFileSync(file, await asScript(readFileSync(file, "utf8")));
}
writeLicences(outdir, inputs);

copyFileSync(join(root, "tools/bundle/launcher.cjs"), launcher);
chmodSync(launcher, 0o755);

const recorder = join(root, "tools/bundle/record-code-cache.cjs");
for (const args of WARM_UPS) {
  execFileSync(process.execPath, ["--require", recorder, launcher, ...args], {
    cwd: join(root, "tools/bundle/warm-up"),
  });
}
