import { expect, test } from "@jest/globals";
import { CYPHER, failureOf, openWith } from "../support/queries.js";

test("a profile has the rows and the time of each step, and keeps the program's changes", async () => {
  const db = await openWith("UNWIND range(1, 7) AS i CREATE (:Isle {area: i})");
  const text = await db.explain("MATCH (i:Isle) WHERE i.area > $least CREATE (:Port)", {
    ...CYPHER,
    params: { least: 4 },
    profile: true,
  });
  expect(text).toMatch(/^estimated +rows +ms +step\n.* 7 +[\d.]+ +Scan .*\n.* 3 +[\d.]+ +Filter /);
  expect((await db.schema()).nodeCount).toBe(10);
});

test("only the plan has a profile", async () => {
  const db = await openWith("CREATE ()");
  expect(await failureOf(db.explain("return 1", { stage: "tree", profile: true }))).toMatchObject({
    code: "InvalidArgument",
  });
});
