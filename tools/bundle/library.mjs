// Bundles the library: ES modules with a chunk for each part that loads on first use, and one file of types.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { bundle, manifest, root } from "./bundle.mjs";
import { fewChunks } from "./few-chunks.mjs";
import { writeLicences } from "./licences.mjs";

const entry = manifest.exports["."];
const database = join(root, "packages/database");
const outdir = join(root, dirname(entry.default));

rmSync(outdir, { recursive: true, force: true });
/** @type {import("esbuild").BuildOptions} */
const options = {
  entryPoints: [join(database, "dist/index.js")],
  format: "esm",
  splitting: true,
  // Less text is parsed sooner. The names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  chunkNames: "chunks/[name]-[hash]",
};
const inputs = await bundle({ ...options, outdir, plugins: [fewChunks(root, "packages/database/dist/index.js")] });
// Dependencies in CommonJS ask for Node's own modules with `require`, which an ES module lacks.
const REQUIRE =
  'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);';
for (const name of readdirSync(join(outdir, "chunks"))) {
  const file = join(outdir, "chunks", name);
  const code = readFileSync(file, "utf8");
  if (code.includes("typeof require")) writeFileSync(file, REQUIRE + code);
}
const browserInputs = await bundle({
  ...options,
  outdir: join(root, dirname(entry.browser)),
  platform: "browser",
  target: "es2023",
  mainFields: ["browser", "module", "main"],
});
writeLicences(outdir, [...inputs, ...browserInputs]);

const declarations = join(database, "dist/index.d.ts");
const config = ExtractorConfig.prepare({
  configObjectFullPath: undefined,
  packageJsonFullPath: join(database, "package.json"),
  configObject: {
    projectFolder: database,
    mainEntryPointFilePath: declarations,
    bundledPackages: ["@minigql/*"],
    newlineKind: "lf",
    compiler: {
      overrideTsconfig: {
        compilerOptions: { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true, types: [] },
        files: [declarations],
      },
    },
    dtsRollup: { enabled: true, publicTrimmedFilePath: join(root, entry.types) },
  },
});
if (!Extractor.invoke(config).succeeded) process.exitCode = 1;
