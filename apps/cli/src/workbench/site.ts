import { readdir, readFile } from "node:fs/promises";
import { extname, join, sep } from "node:path";
import { Fault } from "@minigql/diagnostics";
import type { GraphFile } from "./graph-files.js";
import type { Resource, Site } from "./server.js";

const BYTES = "application/octet-stream";

const TYPES: ReadonlyMap<string, string> = new Map([
  [".html", "text/html; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".svg", "image/svg+xml"],
  [".txt", "text/plain; charset=utf-8"],
]);

async function assetsIn(folder: string): Promise<Map<string, Resource>> {
  const entries = await readdir(folder, { recursive: true }).catch(() => {
    const hint = "install minigql again, or in a clone run `npm run build`";
    throw new Fault("FileNotFound", `the workbench's files are not in \`${folder}\``, hint);
  });
  const assets = new Map<string, Resource>();
  for (const name of entries.filter(extname)) {
    const content = await readFile(join(folder, name));
    assets.set(`/${name.replaceAll(sep, "/")}`, { type: TYPES.get(extname(name)) ?? BYTES, content });
  }
  return assets;
}

/** The built page, with a `graph.json` that lists these files. They go by number and as bytes, whatever their names. */
export async function siteOf(assetFolder: string, files: readonly GraphFile[]): Promise<Site> {
  const site = await assetsIn(assetFolder);
  for (const [index, { content }] of files.entries()) site.set(`/graph/${index}`, { type: BYTES, content });
  const list = files.map(({ name, incidental }, index) => ({ name, url: `graph/${index}`, incidental }));
  return site.set("/graph.json", { type: "application/json", content: JSON.stringify(list) });
}
