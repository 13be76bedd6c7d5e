import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Contender } from "./engine.js";

interface Peer {
  readonly packageName: string;
  readonly version: string;
  readonly driver: string;
  readonly isGraphDatabase: boolean;
}

export const SUBJECT = "minigql";

export const PEERS: Readonly<Record<string, Peer>> = {
  kuzu: { packageName: "kuzu", version: "0.11.3", driver: "kuzu", isGraphDatabase: true },
  ladybug: { packageName: "@ladybugdb/core", version: "0.22.0", driver: "kuzu", isGraphDatabase: true },
  duckdb: { packageName: "@duckdb/node-api", version: "1.5.6-r.1", driver: "duckdb", isGraphDatabase: false },
};

function isInstalled({ packageName, version }: Peer, folder: string): boolean {
  const manifest = join(folder, "node_modules", packageName, "package.json");
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
}

function install(peers: readonly Peer[], folder: string): void {
  const packages = peers.map(({ packageName, version }) => `${packageName}@${version}`);
  console.error(`Installing ${packages.join(", ")} in ${folder}…`);
  mkdirSync(folder, { recursive: true });
  const { status } = spawnSync(
    "npm",
    ["install", "--prefix", ".", "--save-exact", "--no-audit", "--no-fund", ...packages],
    {
      cwd: folder,
      stdio: ["ignore", process.stderr, process.stderr],
      shell: process.platform === "win32",
    },
  );
  if (status !== 0) throw new Error("npm could not install the peers; `--peers none` runs without them");
}

/** minigql comes first. A peer that the folder lacks is installed there. */
export function contendersOf(library: string, peerNames: readonly string[], folder: string): Contender[] {
  const missing = peerNames.map((name) => PEERS[name]).filter((peer) => !isInstalled(peer, folder));
  if (missing.length > 0) install(missing, folder);
  const { resolve } = createRequire(join(folder, "package.json"));
  const urlOf = (driver: string): string => new URL(`${driver}.js`, import.meta.url).href;
  return [
    { name: SUBJECT, driver: urlOf(SUBJECT), entry: library },
    ...peerNames.map((name) => ({ name, driver: urlOf(PEERS[name].driver), entry: resolve(PEERS[name].packageName) })),
  ];
}
