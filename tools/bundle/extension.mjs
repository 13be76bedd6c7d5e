// Packs the extension for Visual Studio Code, with the language server's bundle, and prints the path of the `.vsix`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { packExtension } from "../../apps/vscode/dist/package/vsix.js";
import { bundle, manifest, root } from "./bundle.mjs";
import { writeLicences } from "./licences.mjs";

const vsix = resolve(process.argv[2] ?? root, `minigql-${manifest.version}.vsix`);
const scratch = mkdtempSync(join(tmpdir(), "minigql-extension-"));
try {
  const script = join(scratch, "extension.cjs");
  const inputs = await bundle({
    entryPoints: ["apps/vscode/src/extension.ts"],
    outfile: script,
    format: "cjs",
    minify: true,
    external: ["vscode"],
  });
  writeLicences(scratch, inputs);
  const sources = {
    "extension.cjs": script,
    "LICENSES.txt": join(scratch, "LICENSES.txt"),
    "server/server.cjs": join(root, "bundle/language-server/server.cjs"),
    "server/LICENSES.txt": join(root, "bundle/language-server/LICENSES.txt"),
    "README.md": join(root, "apps/vscode/README.md"),
    "LICENSE.txt": join(root, "LICENSE"),
  };
  const files = Object.entries(sources).map(([path, source]) => [path, readFileSync(source, "utf8")]);
  writeFileSync(vsix, packExtension(manifest.version, Object.fromEntries(files)));
  console.log(vsix);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
