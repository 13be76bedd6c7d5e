import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/**
 * Puts in `outdir` the licence texts of the third-party packages that the bundled files belong to.
 * @param {string} outdir
 * @param {string[]} files
 */
export function writeLicences(outdir, files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  writeFileSync(join(outdir, "LICENSES.txt"), [...folders].map(licenceOf).sort().join("\n\n"));
}

/** @param {string} folder */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), "utf8").trim() : "";
  return `== ${name} ${version} (${license})\n\n${text}\n`;
}
