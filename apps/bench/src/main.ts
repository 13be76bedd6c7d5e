import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { benchmark, describeSetting } from "./benchmark.js";
import { type Options, optionsOf, USAGE } from "./options.js";
import { printSection } from "./report/markdown.js";

async function report(options: Options): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "minigql-bench-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  process.on("SIGINT", () => process.exit(128 + constants.signals.SIGINT));
  console.log(describeSetting(options));
  for await (const section of benchmark(options, scratch)) {
    console.log(`\n${printSection(section)}`);
    if (section.problems.length > 0) process.exitCode = 1;
  }
}

try {
  const options = optionsOf(process.argv.slice(2));
  if (options) await report(options);
  else console.log(USAGE);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
