// Bundles the library: ES modules with a chunk for each part that loads on first use, and one file of types.
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { bundle, manifest, root } from "./bundle.mjs";
import { writeLicences } from "./licences.mjs";

const entry = manifest.exports["."];
const database = join(root, "packages/database");
const outdir = join(root, dirname(entry.default));

rmSync(outdir, { recursive: true, force: true });
const inputs = await bundle({
  entryPoints: [join(database, "dist/index.js")],
  outdir,
  format: "esm",
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  // Bundled CommonJS packages ask for Node's own modules through require().
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
});
writeLicences(outdir, inputs);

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
    dtsRollup: { enabled: true, untrimmedFilePath: join(root, entry.types) },
  },
});
if (!Extractor.invoke(config).succeeded) process.exitCode = 1;
