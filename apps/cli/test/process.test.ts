// What only a real process shows. These run the compiled command, so they need a build.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { PIPES } from "../../../tools/testing/pipes.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const manyRows = [main, "run", "-e", "unwind range(1, 200000) as n return n", "--format", "csv"];

test("a pipe gets the whole of a long table", () => {
  const { status, stdout } = spawnSync(process.execPath, manyRows, { encoding: "utf8", maxBuffer: 1 << 24 });
  expect([status, stdout.split("\n").length, stdout.slice(-7)]).toEqual([0, 200_002, "200000\n"]);
});

test("a closed pipe is quiet", async () => {
  const child = spawn(process.execPath, manyRows);
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("a failure sets the exit status, and colour can be asked for", () => {
  const env = { ...process.env, NO_COLOR: "", FORCE_COLOR: "1" };
  const { status, stderr } = spawnSync(process.execPath, [main, "run", "-e", "oops"], { encoding: "utf8", env });
  expect(status).toBe(1);
  expect(stderr).toContain("\u001b[1;31merror");
});

test.each(PIPES)("the database's native code loads after a look at %s", (_, makePipe) => {
  const folder = mkdtempSync(join(tmpdir(), "minigql-cli-"));
  makePipe(join(folder, "a.mgdb"));
  const args = [main, "schema", "--graph", join(folder, "a.mgdb")];
  const { stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  expect(stderr).toContain("it is not a file");
});

test("a picture's native code loads after the table has gone down a pipe", () => {
  const folder = mkdtempSync(join(tmpdir(), "minigql-cli-"));
  const args = [main, "run", "-e", "(:A {}) create (a: A)", "--draw", join(folder, "a.png")];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
