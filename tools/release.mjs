// Applies the pending changesets. Changesets sees workspace members only, so the product takes its version from them.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

execSync("changeset version", { stdio: "inherit" });
const { version } = JSON.parse(readFileSync("packages/database/package.json", "utf8"));
execSync(`npm pkg set version=${version}`, { stdio: "inherit" });
