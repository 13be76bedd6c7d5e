import { expect, test } from "@jest/globals";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { open } from "../../src/index.js";
import { settled } from "../support/queries.js";
import { forAll, share } from "../support/random.js";
import { fingerprint } from "./fingerprint.js";
import { interpret, NoVerdict, RuntimeError } from "./interpreter.js";
import { randomProgram } from "./programs.js";

function naiveResult(text) {
  try {
    return interpret(normalize(parse(text).program).program.statements[0].instructions);
  } catch (error) {
    if (error instanceof RuntimeError || error instanceof NoVerdict) return undefined;
    throw error;
  }
}

test("the engine agrees with a naive interpreter on random core programs", async () => {
  const hadRows = [];
  const failed = [];
  await forAll(70, randomProgram, async (text) => {
    const db = await open();
    const { error, columns, rows } = await settled(db.query(text, { integers: "bigint" }));
    const graph = await db.subgraph(undefined, { integers: "bigint" });
    if (error) expect(graph).toEqual({ nodes: [], edges: [] });
    if (error && error.phase !== "runtime") expect(error).toMatchObject({ code: "UnsetAttribute" });

    const expected = error?.phase === "type" ? undefined : naiveResult(text);
    hadRows.push(expected?.rows.length > 0);
    failed.push(error?.phase === "runtime");
    if (!expected) return;
    expect(error).toBeUndefined();
    const actual = { ...graph, columns, rows: rows.map((row) => row.map(({ id }) => id)) };
    expect(fingerprint(actual, expected.firstSibling)).toEqual(fingerprint(expected, expected.firstSibling));
  });
  expect(share(hadRows)).toBeGreaterThan(0.3);
  expect(share(failed)).toBeGreaterThan(0.03);
});
