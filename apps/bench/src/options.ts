import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { PEERS } from "./engines/contenders.js";
import { SUITES } from "./suites/suites.js";
import { WORKLOADS } from "./suites/writes.js";

export interface Options {
  /** Names of queries and workloads, `cold-start` and `file`. */
  readonly chosen: ReadonlySet<string>;
  readonly peers: readonly string[];
  readonly scale: number;
  readonly rounds: number;
  readonly starts: number;
  readonly budgetMs: number;
  readonly timeoutMs: number;
  readonly library: string;
  readonly peerFolder: string;
  readonly dataFolder?: string;
}

export const USAGE = `usage: npm run -s bench -- [PART or QUERY]… [FLAG]…

The parts are core, subgraphs, paths, cold-start, writes and file. Without any, all run.

  --scale N            the size of the graph; 1 has 2.4 million Follows edges (1)
  --peers NAME,…       some of kuzu, ladybug and duckdb, or none (all)
  --rounds N           the rounds of each write workload (100000)
  --starts N           the cold starts of each engine (15)
  --budget SECONDS     how long to repeat each query (1)
  --timeout SECONDS    how long one run of a query may take (60)
  --library FILE       the build of minigql to time (bundle/library/index.js)
  --peer-folder PATH   where the peers are installed (apps/bench/.cache)
  --data-folder PATH   where to write the CSV files and leave them (a temporary folder)`;

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const FLAGS = {
  help: { type: "boolean" },
  scale: { type: "string", default: "1" },
  peers: { type: "string", default: Object.keys(PEERS).join() },
  rounds: { type: "string", default: "100000" },
  starts: { type: "string", default: "15" },
  budget: { type: "string", default: "1" },
  timeout: { type: "string", default: "60" },
  library: { type: "string", default: fromHere("../../../bundle/library/index.js") },
  "peer-folder": { type: "string", default: fromHere("../.cache") },
  "data-folder": { type: "string" },
} as const;

function requireAmong(names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`\`${unknown}\` is not one of ${known.join(", ")}`);
}

function chosenBy(names: readonly string[]): Set<string> {
  const parts = Object.entries({
    ...SUITES,
    "cold-start": { "cold-start": true },
    writes: WORKLOADS,
    file: { file: true },
  });
  const members = parts.flatMap(([part, items]) => Object.keys(items).map((item) => [part, item]));
  requireAmong(names, [...new Set(members.flat())]);
  const chosen = members.filter((pair) => names.length === 0 || pair.some((name) => names.includes(name)));
  return new Set(chosen.map(([, item]) => item));
}

/** Nothing if the call asks for help. */
export function optionsOf(args: string[]): Options | undefined {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help) return undefined;
  const numberOf = (
    flag: "scale" | "rounds" | "starts" | "budget" | "timeout",
    least: number,
    most: number,
  ): number => {
    const value = Number(values[flag]);
    if (value >= least && value <= most) return value;
    throw new Error(`--${flag} takes a number from ${least} to ${most}, but is \`${values[flag]}\``);
  };
  const peers = values.peers === "none" ? [] : [...new Set(values.peers.split(","))];
  requireAmong(peers, Object.keys(PEERS));
  if (!existsSync(values.library)) throw new Error(`there is no library at ${values.library}`);
  return {
    chosen: chosenBy(positionals),
    peers,
    scale: numberOf("scale", 0.01, 100),
    rounds: Math.floor(numberOf("rounds", 10, 10_000_000)),
    starts: Math.floor(numberOf("starts", 1, 1000)),
    budgetMs: 1000 * numberOf("budget", 0, 3600),
    timeoutMs: 1000 * numberOf("timeout", 0.001, 86_400),
    library: resolve(values.library),
    peerFolder: resolve(values["peer-folder"]),
    dataFolder: values["data-folder"] && resolve(values["data-folder"]),
  };
}
