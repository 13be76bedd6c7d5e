import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { failureOf, openWith } from "../support/queries.js";

const FLIGHTS = fileURLToPath(new URL("../../../../fixtures/flights", import.meta.url));

test.each([
  ["(:Airport {city int})", { phase: "input", line: 2 }],
  ["(:Airport {city strng})", { phase: "type", code: "UnknownType" }],
  ["(:Airport {city", { phase: "syntax" }],
  ["(:Airport) -[:near]-> (:Port)", { phase: "type", code: "UnknownLabel" }],
])("an import under %s leaves a new database empty", async (declarations, failure) => {
  const db = await open();
  expect(await failureOf(db.import(FLIGHTS, { declarations }))).toMatchObject(failure);
  expect(await db.schema()).toMatchObject({ text: "", nodeCount: 0 });
});

test("only the declarations of the program count", async () => {
  const db = await open();
  await db.import(FLIGHTS, { declarations: "(:Airport {runways float}) create (:Airport) return $x, nothing" });
  expect((await db.query("match (a: Airport) return max(a.runways) / 2, count(*)")).rows).toEqual([[1.5, 6]]);
});

test("a database in use keeps its data, which must fit the declarations too", async () => {
  const db = await openWith("CREATE (:Airport {runways: 1})");
  const failure = await failureOf(db.import(FLIGHTS, { declarations: "(:Airport {runways string})" }));
  expect(failure).toMatchObject({ code: "SchemaViolation" });
  await db.import(FLIGHTS, { declarations: "(:Airport {runways float})" });
  expect(await db.schema()).toMatchObject({ nodeCount: 7, text: expect.stringContaining("runways float") });
});

test.each(["(:Airport {city int})", "(:Airport) -[:near]-> (:Port)"])(
  "a database in use is as it was after a failed import under %s",
  async (declarations) => {
    const db = await openWith("CREATE (:Lake)");
    const before = await db.schema();
    await failureOf(db.import(FLIGHTS, { declarations }));
    expect(await db.schema()).toEqual(before);
  },
);
