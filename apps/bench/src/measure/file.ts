import { join } from "node:path";
import type { Contender } from "../engines/engine.js";
import type { Options } from "../options.js";
import { EngineProcess, isFailure } from "./engine-process.js";
import type { FileStep } from "./file-steps.js";
import { median } from "./timing.js";

const STARTS = 5;

/** Median milliseconds, by what was done. */
export type FileTimes = readonly (readonly [title: string, ms: number])[];

/** Times the database file beside the CSV files that it is made of, each step in a new process. */
export async function fileTimes(
  { entry }: Contender,
  csv: string,
  scratch: string,
  { timeoutMs }: Options,
): Promise<FileTimes> {
  const [full, empty] = [join(scratch, "full.mgdb"), join(scratch, "empty.mgdb")];
  const time = async (step: FileStep, path: string, starts = 1): Promise<number> => {
    const times: number[] = [];
    while (times.length < starts) {
      const engine = new EngineProcess();
      const reply = await engine.ask("file", { step, entry, csv, path }, timeoutMs);
      await engine.end();
      if (isFailure(reply)) throw new Error(`the step \`${step}\` has ${reply.failure}: ${reply.detail}`);
      times.push(reply.ms);
    }
    return median(times);
  };
  return [
    ["Load the CSV files", await time("load", full, STARTS)],
    ["Write the graph to a file", await time("save", full)],
    ["Open that file and answer a lookup", await time("open", full, STARTS)],
    ["Commit one node to it", await time("commit", full)],
    ["Commit one node to an empty file", await time("commit", empty)],
  ];
}
