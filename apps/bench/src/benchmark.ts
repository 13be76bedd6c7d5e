import { mkdirSync, mkdtempSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { writeSocialGraph } from "./data/social-graph.js";
import { contendersOf, PEERS } from "./engines/contenders.js";
import { coldStarts } from "./measure/cold-start.js";
import type { Reply } from "./measure/engine-process.js";
import { fileTimes } from "./measure/file.js";
import { runSuite, runWorkload, type SuiteRun } from "./measure/runs.js";
import type { Options } from "./options.js";
import type { Section } from "./report/markdown.js";
import { coldStartSection, fileSection, suiteSection, writesSection } from "./report/sections.js";
import { SUITES } from "./suites/suites.js";
import { WORKLOADS } from "./suites/writes.js";

export function describeSetting({ scale, peers }: Options): string {
  const versions = peers.map((name) => `, ${name} ${PEERS[name].version}`).join("");
  const processor = cpus()[0]?.model.trim() ?? "an unknown processor";
  return `Scale ${scale}, on ${availableParallelism()} cores of ${processor}, with Node ${process.versions.node}${versions}.`;
}

/** Measures what the options choose, one engine at a time. `scratch` is an empty folder. */
export async function* benchmark(options: Options, scratch: string): AsyncGenerator<Section> {
  const { chosen, dataFolder = join(scratch, "graph") } = options;
  const workloads = Object.keys(WORKLOADS).filter((name) => chosen.has(name));
  const needsPeers = chosen.size > workloads.length + Number(chosen.has("file"));
  const contenders = contendersOf(options.library, needsPeers ? options.peers : [], options.peerFolder);
  if ([...chosen].some((name) => name !== "cold-start")) {
    mkdirSync(dataFolder, { recursive: true });
    writeSocialGraph(dataFolder, options.scale);
  }

  for (const [title, suite] of Object.entries(SUITES)) {
    const queries = Object.entries(suite).filter(([name]) => chosen.has(name));
    if (queries.length === 0) continue;
    const runs: SuiteRun[] = [];
    for (const contender of contenders) {
      console.error(`Running ${title} on ${contender.name}…`);
      runs.push(await runSuite(Object.fromEntries(queries), contender, dataFolder, options));
    }
    yield suiteSection(title, runs);
  }

  if (chosen.has("cold-start"))
    yield coldStartSection(await coldStarts(contenders, mkdtempSync(join(scratch, "tiny-")), options));

  const costs: [string, Reply<"write">][] = [];
  for (const name of workloads) {
    console.error(`Running ${name}…`);
    costs.push([name, await runWorkload(name, contenders[0], dataFolder, options)]);
  }
  if (costs.length > 0) yield writesSection(options.rounds, costs);

  if (chosen.has("file")) yield fileSection(await fileTimes(contenders[0], dataFolder, scratch, options));
}
