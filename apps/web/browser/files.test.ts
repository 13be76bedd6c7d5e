import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { COMMAND, eventually, ROOT, sees, useBrowser } from "./harness.js";

const { open, scratch, serve, visit } = useBrowser();

const FLIGHTS = join(ROOT, "fixtures/flights");

test("a folder is dropped or picked, and a program goes to the editor", async () => {
  const bench = await open();
  await bench.drop(FLIGHTS, join(ROOT, "fixtures/routes.q"));
  await sees(bench.sidebar, "route");
  await sees(bench.editor, "match");

  bench.page.once("dialog", (dialog) => dialog.accept());
  await bench.click("Clear the graph");
  await sees(bench.sidebar, "0 nodes");
  const [chooser] = await Promise.all([bench.page.waitForEvent("filechooser"), bench.choose("Open", "A folder")]);
  await chooser.setFiles(FLIGHTS);
  await sees(bench.sidebar, "route");
});

test("dropped files replace an example's graph, unless the user has built on it", async () => {
  const path = scratch({ "Isle.csv": "id\nunst\n" });
  const bench = await open();
  for (const [query, total] of [
    ["RETURN 'done'", "1 node"],
    ["CREATE (:Mine) RETURN 'done'", "15 nodes"],
  ]) {
    await bench.page.reload();
    await bench.choose("Examples", "Follow edges");
    await sees(bench.status, "Ran in");
    await bench.run(query, "cypher");
    await eventually(bench.rows, [["done"]]);
    await bench.drop(path("Isle.csv"));
    await sees(bench.sidebar, "Isle.csv");
    expect(await bench.sidebar.locator(".total").first().textContent()).toBe(total);
  }
});

test("Parquet files are read in the page", async () => {
  const bench = await open();
  await bench.drop(join(ROOT, "packages/formats/fixtures/parquet/towns"));
  await sees(bench.sidebar.locator("summary"), "Town");
});

test("a faulty file is refused with its line, and the graph stays", async () => {
  const path = scratch({ "Isle.csv": "id,area\nunst,120\n", "bad.json": '{"nodes": [\n{]}' });
  const bench = await open("--graph", path("Isle.csv"));
  const [chooser] = await Promise.all([bench.page.waitForEvent("filechooser"), bench.choose("Open", "Files")]);
  await chooser.setFiles(path("bad.json"));
  await sees(bench.notice, "bad.json:2");
  await bench.run("match (i: Isle) return i.area");
  await eventually(bench.rows, [["120"]]);
});

test("each format that the command writes is read in the page", async () => {
  const path = scratch();
  const bench = await open();
  bench.page.on("dialog", (dialog) => dialog.accept());
  for (const name of ["a.graphml", "a.gexf", "a.gml", "a.dot", "a.cypher", "a.n4j", "a.json.gz"]) {
    execFileSync(process.execPath, [COMMAND, "convert", FLIGHTS, path(name)], { stdio: "pipe" });
    await bench.drop(path(name));
    await sees(bench.sidebar, "runways");
    await bench.click("Clear the graph");
    await sees(bench.sidebar, "0 nodes");
  }
});

test("a database file is shown, and never written", async () => {
  const file = scratch()("flights.mgdb");
  execFileSync(process.execPath, [COMMAND, "convert", FLIGHTS, file]);
  const before = readFileSync(file);
  const bench = await open("--db", file);
  await bench.run("MATCH (a {code: 'ALD'}) SET a.runways = 9 RETURN a.city", "cypher");
  await eventually(bench.rows, [["Aldermoor"]]);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("the built page works as a static site below a path, under the command's policy", async () => {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
  const server = createServer(({ url }, response) => {
    const name = url.replace(/^\/tools\/graphs\//, "") || "index.html";
    if (name === url) response.writeHead(404).end();
    else
      response
        .setHeader("Content-Type", types[extname(name)] ?? "text/plain")
        .end(readFileSync(join(ROOT, "bundle/workbench", name)));
  }).unref();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const bench = await visit(`http://127.0.0.1:${server.address().port}/tools/graphs/`);
  await bench.choose("Examples", "Find a shortest path");
  await sees(bench.pane, "13 nodes, 19 edges");
  const policy = await bench.page.locator("meta[http-equiv]").getAttribute("content");
  expect((await fetch(await serve())).headers.get("Content-Security-Policy")).toContain(policy);
  server.close();
});
