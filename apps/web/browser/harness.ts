import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, expect } from "@jest/globals";
import { type Browser, chromium } from "playwright-core";
import { Bench } from "./bench.js";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const COMMAND = process.env.MINIGQL_COMMAND ?? join(ROOT, "bundle/command/minigql.cjs");

/** Long enough for a busy machine. Only a test that fails waits it out. */
const PATIENCE = 60_000;

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Put chromium on the PATH, or its path in CHROMIUM.");
  return found;
}

export function sees(locator, text) {
  return locator.filter({ hasText: text }).waitFor();
}

/** Waits until `read` gives what is expected. */
export async function eventually(read, expected) {
  const limits = Date.now() + PATIENCE;
  while (Date.now() < limits && JSON.stringify(await read()) !== JSON.stringify(expected))
    await new Promise((resume) => setTimeout(resume, 100));
  expect(await read()).toEqual(expected);
}

/** Gives the tests of a file a browser. Each fails if a page logs an error, or asks anything of another origin. */
export function useBrowser() {
  const cleanUps = [];
  const faults = [];
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
    expect(faults.splice(0)).toEqual([]);
  });

  async function visit(address, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    cleanUps.push(() => context.close());
    context.setDefaultTimeout(PATIENCE);
    context.on("weberror", (failure) => faults.push(String(failure.error())));
    context.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    context.on(
      "request",
      (request) => new URL(request.url()).origin !== new URL(address).origin && faults.push(request.url()),
    );
    const bench = new Bench(await context.newPage());
    await bench.page.goto(address);
    await sees(bench.sidebar, "edge");
    return bench;
  }

  async function serve(...flags) {
    const server = spawn(process.execPath, [COMMAND, "ui", "--port", "0", ...flags], { cwd: ROOT });
    const exit = once(server, "exit");
    cleanUps.push(async () => {
      server.kill("SIGINT");
      expect(await exit).toEqual([0, null]);
    });
    const errors = text(server.stderr);
    const [address] = await Promise.race([once(server.stdout, "data"), exit.then(() => [])]);
    if (!address) throw new Error(await errors);
    return String(address).trim();
  }

  /** Writes the files, and gives the path of a name among them. */
  function scratch(files = {}) {
    const folder = mkdtempSync(join(tmpdir(), "minigql-web-"));
    cleanUps.push(() => rmSync(folder, { recursive: true }));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return (name) => join(folder, name);
  }

  return { visit, serve, scratch, open: async (...flags) => visit(await serve(...flags)) };
}

export const ISLES = ["--graph", "apps/web/public/samples/isles"];
