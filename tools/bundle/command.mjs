// Bundles the command for a quick start: CommonJS, which spares Node's ES module loader, and a V8 code cache.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundle, manifest, root } from "./bundle.mjs";
import { lazyPackages } from "./lazy-packages.mjs";
import { writeLicences } from "./licences.mjs";

const launcher = join(root, manifest.bin.minigql);
const outdir = dirname(launcher);
/** @type {Record<string, string>} */
const chunks = {};

rmSync(outdir, { recursive: true, force: true });
const programInputs = await bundle({
  entryPoints: { program: "apps/cli/src/main.ts" },
  outdir,
  format: "cjs",
  minify: true,
  plugins: [lazyPackages(chunks)],
  // A script restored from a code cache cannot call import(). This turns each into a require() on first use.
  supported: { "dynamic-import": false },
  define: { MINIGQL_VERSION: JSON.stringify(manifest.version), "import.meta.url": "moduleUrl" },
  banner: { js: '(function (require, moduleUrl) { "use strict";' },
  footer: { js: "})" },
});
const chunkInputs = await bundle({ entryPoints: chunks, outdir, format: "cjs", outExtension: { ".js": ".cjs" } });
writeLicences(outdir, [...programInputs, ...chunkInputs]);

// esbuild leaves other characters in regular expressions. Without them, the source is read and held at a byte each.
const program = join(outdir, "program.js");
const escaped = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync(program, readFileSync(program, "utf8").replace(/[^\0-~]/g, escaped));

copyFileSync(join(root, "tools/bundle/launcher.cjs"), launcher);
chmodSync(launcher, 0o755);

// V8 compiles a function when it is first called, so the cache is taken after a typical run.
const recorder = join(root, "tools/bundle/record-code-cache.cjs");
execFileSync(process.execPath, ["--require", recorder, launcher, "run", join(root, "tools/bundle/warm-up.q")]);
