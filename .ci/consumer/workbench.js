// Starts `minigql ui` with the given command, and fetches what a browser would.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";

writeFileSync("City.csv", "id\nWrocław\n");
const server = spawn(process.argv[2], ["ui", "--graph", "City.csv", "--port", "0"], {
  stdio: ["ignore", "pipe", "inherit"],
  timeout: 60_000,
});
const exit = once(server, "exit");
const [address] = await Promise.race([once(server.stdout, "data"), exit.then(() => assert.fail("`ui` has ended"))]);

async function get(path) {
  const response = await fetch(new URL(path, String(address)));
  assert.equal(response.status, 200, `${path} is not served`);
  return response.text();
}

try {
  assert.match(await get("/"), /minigql workbench/);
  for (const path of ["page.css", "samples/isles/airports.csv"]) await get(path);
  for (const script of ["page.js", "worker.js"])
    for (const [chunk] of (await get(script)).matchAll(/chunks\/[\w.-]+\.js/g)) await get(chunk);
  const [{ url }] = JSON.parse(await get("graph.json"));
  assert.match(await get(url), /Wrocław/);
} finally {
  server.kill("SIGINT");
}
assert.deepEqual(await exit, [0, null]);
