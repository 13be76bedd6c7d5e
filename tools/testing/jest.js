// Runs the tests of the package in the current folder. Jest needs a Node flag to load ES modules.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
const config = fileURLToPath(new URL("jest.config.js", import.meta.url));
const flags = ["--experimental-vm-modules", "--no-warnings"];
const run = spawnSync(process.execPath, [...flags, jest, "--config", config, ...process.argv.slice(2)], {
  stdio: "inherit",
});
process.exitCode = run.status ?? 1;
