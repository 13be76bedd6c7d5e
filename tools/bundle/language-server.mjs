// Bundles the language server as one script, which `minigql lsp` loads and the extension ships.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "./bundle.mjs";
import { writeLicences } from "./licences.mjs";

const outdir = join(root, "bundle/language-server");

rmSync(outdir, { recursive: true, force: true });
const inputs = await bundle({
  entryPoints: ["apps/language-server/src/main.ts"],
  outfile: join(outdir, "server.cjs"),
  format: "cjs",
  minify: true,
  banner: { js: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { "import.meta.url": "importMetaUrl" },
});
writeLicences(outdir, inputs);
