// Times whole runs of the built command: small programs, a query on a loaded graph, and long programs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const USAGE = "usage: node tools/bench/startup.mjs [--graph AIR_ROUTES_FOLDER] [--runs COUNT]";
const SMALL_PROGRAMS = ["fixtures/people.q", "fixtures/people.cypher"];
const ROUTES_QUERY = 'match (a: airport) -[:route]-> (b: airport) where a.code = "WRO" return b';
/** Short runs are noisier and cheaper, so they are repeated more often. */
const SHORT_RUN_FACTOR = 5;

const root = fileURLToPath(new URL("../..", import.meta.url));
const command = join(root, JSON.parse(readFileSync(join(root, "package.json"), "utf8")).bin.minigql);
// With extra certificates every Node process starts much more slowly, which would flatter the ratios.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** @param {string[]} args */
function timeNode(args) {
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { env, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY });
  if (run.status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${run.stderr}`);
  return performance.now() - start;
}

/**
 * The median milliseconds of each call of Node. The calls take turns, so that other load falls on all alike.
 * @param {string[][]} calls
 * @param {number} runs
 */
function medians(calls, runs) {
  const rounds = Array.from({ length: runs }, () => calls.map(timeNode));
  return calls.map((_, call) => rounds.map((round) => round[call]).sort((a, b) => a - b)[runs >> 1]);
}

/**
 * @param {string} label
 * @param {number} milliseconds
 * @param {{ label: string, time: number }} [baseline]
 */
function report(label, milliseconds, baseline) {
  const ratio = baseline ? `  ${(milliseconds / baseline.time).toFixed(2)} times ${baseline.label}` : "";
  console.log(`${label.padEnd(26)}${milliseconds.toFixed(0).padStart(6)} ms${ratio}`);
}

/**
 * Writes a program that creates a chain, one pattern a line.
 * @param {string} folder
 * @param {number} patterns
 */
function writeChain(folder, patterns) {
  const links = Array.from({ length: patterns - 1 }, (_, n) => `create (n${n}) -[:next]-> (n${n + 1}: Item)`);
  const lines = ["(:Item {})", "(:Item) -[:next]-> (:Item)", "create (n0: Item)", ...links, "return n0"];
  const file = join(folder, `${patterns}.q`);
  writeFileSync(file, lines.join("\n"));
  return file;
}

/** @param {{ graph?: string, runs: number }} options */
function measure({ graph, runs }) {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}; medians`);

  const programs = SMALL_PROGRAMS.map((file) => [command, "run", join(root, file)]);
  const [bare, ...small] = medians([["-e", "0"], ...programs], runs * SHORT_RUN_FACTOR);
  report("node -e 0", bare);
  for (const [index, file] of SMALL_PROGRAMS.entries()) report(file, small[index], { label: "node -e 0", time: bare });

  if (graph) report("routes from WRO", medians([[command, "run", "--graph", graph, "-e", ROUTES_QUERY]], runs)[0]);

  const scratch = mkdtempSync(join(tmpdir(), "minigql-startup-"));
  try {
    const chains = [10_000, 100_000].map((patterns) => [command, "run", writeChain(scratch, patterns)]);
    const [short, long] = medians(chains, runs);
    report("10,000 create patterns", short);
    report("100,000 create patterns", long, { label: "10,000", time: short });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

try {
  const { values } = parseArgs({ options: { graph: { type: "string" }, runs: { type: "string", default: "5" } } });
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(USAGE);
  measure({ graph: values.graph, runs: Number(values.runs) });
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
