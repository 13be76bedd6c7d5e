import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { afterEach, expect, test } from "@jest/globals";
import { parseArguments } from "../src/arguments/parse.js";
import { Reporter } from "../src/output/reporter.js";
import { graphFiles } from "../src/workbench/graph-files.js";
import { addressOf, listen } from "../src/workbench/server.js";
import { siteOf } from "../src/workbench/site.js";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close();
});

async function serve(...args) {
  writeFiles({ "page/index.html": "the page", "page/chunks/part.js": "a part", "private.txt": "private" });
  const stderr = { write: async () => undefined };
  const { flags } = parseArguments(args);
  const files = await graphFiles({ flags, console: { stderr }, reporter: new Reporter(stderr, false) });
  const server = await listen(await siteOf("page", files), 0);
  servers.push(server);
  const get = async (path, options = {}) => {
    const [response] = await once(request(addressOf(server), { path, agent: false, ...options }).end(), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { server, get, listed: async () => JSON.parse((await get("/graph.json")).body) };
}

test("it listens on loopback, and serves the page under a policy", async () => {
  const { server, get } = await serve();
  expect(server.address().address).toBe("127.0.0.1");
  const { body, headers } = await get("/?any");
  expect([body, headers["content-type"]]).toEqual(["the page", "text/html; charset=utf-8"]);
  expect(headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers["content-security-policy"]).not.toContain("unsafe");
  expect((await get("/chunks/part.js")).headers["content-type"]).toMatch(/^text\/javascript/);
});

test("only a local Host is answered, and only for reading", async () => {
  const { get } = await serve();
  const statusFor = async (host) => (await get("/", { headers: { host } })).status;
  for (const host of ["localhost:8080", "127.0.0.1"]) expect(await statusFor(host)).toBe(200);
  for (const host of ["other.test", "localhost.other.test", "127.0.0.1.other.test:80"])
    expect(await statusFor(host)).toBe(403);
  expect((await get("/", { method: "POST" })).status).toBe(405);
});

test("no path leads to another file", async () => {
  const { get } = await serve("--graph", "fixtures/flights");
  for (const path of ["/private.txt", "/../private.txt", "/%2e%2e/private.txt", "/chunks/", "/graph/9", "/%"])
    expect((await get(path)).status).toBe(404);
});

test("of a folder, only the graph's files are served, and without the folders above", async () => {
  writeFiles({
    "data/isles/Isle.csv": "id\nunst\n",
    "data/isles/notes.md": "# Notes",
    "data/isles/.hidden.csv": "id\nx\n",
  });
  writeFiles({ "data/Port.csv": "id\nbergen\n" });
  const { get, listed } = await serve("--graph", "data/isles", "--graph", "data/Port.csv");
  expect(await listed()).toEqual([
    { name: "isles/Isle.csv", url: "graph/0", incidental: true },
    { name: "Port.csv", url: "graph/1" },
  ]);
  expect((await get("/graph/0")).body).toBe("id\nunst\n");
});

test.each(["--db", "--graph"])("a database file after %s is served as JSON", async (flag) => {
  await minigql("convert fixtures/flights flights.mgdb");
  const { get, listed } = await serve(flag, "flights.mgdb");
  expect(await listed()).toEqual([{ name: "flights.mgdb.json", url: "graph/0" }]);
  expect((await get("/graph/0")).body).toContain("Aldermoor");
});

test.each([
  ["ui --port 70000", 2, "`--port` cannot be `70000`"],
  ["ui flights", 2, "did you mean `--graph flights`?"],
  ["ui --graph missing", 2, "cannot read `missing`"],
  ["ui --db missing.mgdb", 2, "cannot read `missing.mgdb`"],
  ["ui --graph bad.json", 1, "bad.json:1"],
])("%s is refused before anything is served", async (call, status, message) => {
  writeFiles({ "bad.json": "{]" });
  expect(await minigql(call)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test.each(["--db postgres", "--db postgresql", "--graph postgres", "postgres"])(
  "ui %s://… is refused, and the URL is not shown",
  async (start) => {
    const { status, stderr } = await minigql(`ui ${start}://ada:secret@db.invalid/graphs`);
    expect([status, stderr]).toEqual([2, expect.stringContaining("cannot open one in PostgreSQL")]);
    expect(stderr).not.toMatch(/secret|db\.invalid/);
  },
);
