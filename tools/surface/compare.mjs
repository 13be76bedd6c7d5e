// Compares what the built packages and the command promise with the `surface.txt` of each. `--update` rewrites those.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../bundle/bundle.mjs";
import { commandReport } from "./command.mjs";
import { typeReports } from "./types.mjs";

const packages = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
const command = join(root, "apps/cli");
const scratch = mkdtempSync(join(tmpdir(), "minigql-surface-"));
try {
  const reports = [...typeReports(packages, scratch), await commandReport(command)];
  for (const [at, folder] of [...packages, command].entries()) {
    const [kept, built] = [join(folder, "surface.txt"), join(scratch, "built.txt")];
    writeFileSync(built, reports[at]);
    if (process.argv.includes("--update")) writeFileSync(kept, reports[at]);
    else if (spawnSync("git", ["--no-pager", "diff", "--no-index", kept, built], { stdio: "inherit" }).status !== 0)
      process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
if (process.exitCode)
  console.error("The public surface has changed. If no program breaks, run `npm run surface -- --update`.");
