import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "@jest/globals";

const folder = mkdtempSync(join(tmpdir(), "minigql-files-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

let count = 0;
export const freshPath = (ending = ".mgdb") => join(folder, `${count++}${ending}`);

export const CYPHER = { dialect: "cypher" };
export const rowsOf = async (db, text, params) => (await db.query(text, { ...CYPHER, params })).rows;
export const countIn = async (db) => (await db.schema()).nodeCount;

export const codeOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error.diagnostics?.[0].code ?? error,
  );

/** All that a user can see of a database. */
export async function contents(db) {
  const { nodes, edges } = await db.subgraph(undefined, { integers: "bigint" });
  const [indexes, constraints] = [await rowsOf(db, "SHOW INDEXES"), await rowsOf(db, "SHOW CONSTRAINTS")];
  return { nodes, edges, schema: (await db.schema()).schema, indexes, constraints };
}

export const scriptPath = (name) => fileURLToPath(new URL(`processes/${name}.mjs`, import.meta.url));

/** Starts a script of `processes/`, which uses the built package. `ended` gives its output and how it ended. */
export function start(command, args) {
  const child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
  const output = { text: "" };
  child.stdout.on("data", (chunk) => {
    output.text += chunk;
  });
  const ended = new Promise((done) => child.on("close", (status, signal) => done({ ...output, status, signal })));
  const linesPrinted = (wanted) =>
    new Promise((done) => {
      const look = () => output.text.split("\n").length > wanted && done();
      child.stdout.on("data", look);
      ended.then(done);
      look();
    });
  return { child, ended, linesPrinted };
}
