import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Writes a bundle and lists the files that went into it.
 * The root's dependencies stay outside: they load native code, WebAssembly or fonts from their own folders.
 * @param {import("esbuild").BuildOptions} options
 */
export async function bundle(options) {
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
  return Object.keys(metafile.inputs)
    .filter((input) => !/^[a-z-]+:/.test(input))
    .map((input) => join(root, input));
}
