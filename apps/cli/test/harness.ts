import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { afterEach, beforeEach } from "@jest/globals";
import { runCommandLine } from "../src/command-line.js";

export const FIXTURES = new URL("../../../fixtures", import.meta.url);

/** Runs each test of the file in a fresh folder that holds a copy of `fixtures`. */
export function useScratchFolder() {
  const home = process.cwd();
  let folder = "";
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "minigql-cli-"));
    cpSync(FIXTURES, join(folder, "fixtures"), { recursive: true });
    process.chdir(folder);
  });
  afterEach(() => {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}

export function writeFiles(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** Calls the command in this process. `all` is both streams in the order of writing. */
export async function minigql(args, { stdin = "", terminal = false, width = undefined } = {}) {
  const seen = { stdout: "", stderr: "", all: "" };
  const sink = (name) => ({
    width,
    color: false,
    closed: false,
    async write(text) {
      seen[name] += text;
      seen.all += text;
    },
  });
  const status = await runCommandLine(typeof args === "string" ? args.split(" ").filter(Boolean) : args, {
    stdin: Object.assign(Readable.from([Buffer.from(stdin)]), { isTTY: terminal }),
    stdout: sink("stdout"),
    stderr: sink("stderr"),
    echo: new PassThrough().resume(),
  });
  return { status, ...seen };
}
