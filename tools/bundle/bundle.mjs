import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "./licences.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Fills a fresh `outdir` with a bundle and the licences of the code in it.
 * The root's dependencies stay outside: they load native code, WebAssembly or fonts from their own folders.
 * @param {import("esbuild").BuildOptions & { outdir: string }} options
 */
export async function bundle(options) {
  rmSync(options.outdir, { recursive: true, force: true });
  const { metafile, warnings } = await build({
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    external: Object.keys(manifest.dependencies),
    legalComments: "none",
    ...options,
    metafile: true,
  });
  if (warnings.length > 0) throw new Error("The bundle has warnings.");
  const inputs = Object.keys(metafile.inputs).map((input) => join(root, input));
  writeFileSync(join(options.outdir, "LICENSES.txt"), licencesOf(inputs));
}
