// Bundles the workbench as a static site, which is also what `minigql ui` serves.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle, root } from "./bundle.mjs";
import { writeLicences } from "./licences.mjs";

const app = join(root, "apps/web");
const outdir = join(root, "bundle/workbench");

rmSync(outdir, { recursive: true, force: true });
const inputs = await bundle({
  entryPoints: [
    { in: join(app, "src/page/main.ts"), out: "page" },
    { in: join(app, "src/worker/main.ts"), out: "worker" },
    { in: join(app, "styles/main.css"), out: "page" },
  ],
  outdir,
  format: "esm",
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  minify: true,
  platform: "browser",
  target: "es2023",
  mainFields: ["browser", "module", "main"],
});
cpSync(join(app, "public"), outdir, { recursive: true });
writeLicences(outdir, inputs);
