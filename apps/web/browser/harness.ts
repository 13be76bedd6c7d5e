import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, expect } from "@jest/globals";
import { type Browser, chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const COMMAND = process.env.MINIGQL_COMMAND ?? join(ROOT, "bundle/command/minigql.cjs");

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Put chromium on the PATH, or its path in CHROMIUM.");
  return found;
}

/** A page of the workbench, with what a user does to it. */
class Bench {
  constructor(page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: "Query" });
    this.problems = page.getByRole("region", { name: "Problems" });
    this.pane = page.getByRole("tabpanel");
    this.notice = page.getByRole("alert");
    this.status = page.getByRole("status");
    this.sidebar = page.getByRole("complementary", { name: "The graph" });
    this.drawing = this.pane.getByRole("application");
    this.inspector = this.pane.locator(".inspector");
  }

  click = (name) => this.page.getByRole("button", { name, exact: true }).click();
  show = (name) => this.page.getByRole("tab", { name, exact: true }).click();

  async choose(menu, item) {
    await this.click(menu);
    await this.page.getByRole("menuitem", { name: item }).first().click();
  }

  async write(text, dialect = "minigql") {
    await this.page.getByLabel("Language").selectOption(dialect);
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async run(text, dialect) {
    await this.write(text, dialect);
    await this.editor.press("ControlOrMeta+Enter");
  }

  /** Drags from the disk, as the browser hears of it from the desktop. */
  async drop(...files) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, x: 600, y: 150, data });
  }

  rows = () =>
    this.pane
      .locator("tbody tr")
      .evaluateAll((rows) => rows.map((row) => [...row.querySelectorAll("td")].map((cell) => cell.textContent)));

  /** What is on the canvas, with each node's place. Cytoscape registers itself on its container. */
  drawn = () =>
    this.drawing.evaluate((surface) =>
      (surface._cyreg?.cy.elements() ?? []).map((one) => ({
        ...one.data(),
        position: one.isNode() ? one.renderedPosition() : undefined,
      })),
    );

  async placeOf(caption) {
    const { position } = (await this.drawn()).find((node) => node.caption === caption);
    return { position };
  }

  async download(menu, item) {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      item ? this.choose(menu, item) : this.click(menu),
    ]);
    return readFileSync(await file.path(), "utf8");
  }
}

export function sees(locator, text) {
  return locator.filter({ hasText: text }).waitFor();
}

/** Waits until `read` gives what is expected. */
export async function eventually(read, expected) {
  for (let tries = 0; tries < 200 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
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
    context.setDefaultTimeout(20_000);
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
    const [address] = await Promise.race([once(server.stdout, "data"), exit]);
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
