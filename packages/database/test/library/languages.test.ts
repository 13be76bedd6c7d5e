import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { CYPHER, failureOf } from "../support/queries.js";

const SCRIPT = 'CREATE (:P {name: "Ada"})-[:KNOWS]->(:P {name: "Bo"})';
const fileRoot = mkdtempSync(join(tmpdir(), "minigql-languages-"));

beforeAll(async () => {
  writeFileSync(join(fileRoot, "people.cypher"), SCRIPT);
  const db = await open(join(fileRoot, "people.mgdb"));
  await db.query(SCRIPT, CYPHER);
  await db.close();
});
afterAll(() => rmSync(fileRoot, { recursive: true }));

test.each(["people.cypher", "people.mgdb"])("MYKEY and rpq read %s", async (name) => {
  const db = await open();
  const mykey = await db.query(`IMPORT "${name}"\nMATCH (n:P)\nRETURN n`, { dialect: "mykey", fileRoot });
  expect(mykey.text).toMatch(/"Ada".*"Bo"/s);
  const rpq = await db.query(`print(get_labels(load_graph("${name}")));`, { dialect: "rpq", fileRoot });
  expect(rpq.text).toContain("KNOWS");
});

test("`maxRows` holds for a language with a grammar of its own", async () => {
  const db = await open();
  const program = 'print(get_edges("a" | "b"));';
  expect((await failureOf(db.query(program, { dialect: "rpq", maxRows: 1 }))).code).toBe("RowLimitExceeded");
});
