import { expect, test } from "@jest/globals";
import { bag, CYPHER, openWith, settled } from "../support/queries.js";
import { forAll, share } from "../support/random.js";
import { randomGraph } from "./graphs.js";
import { QueryWriter } from "./queries.js";

/** Clauses that a `WHERE` can follow, and a condition for it. */
function randomFilter(dice) {
  const writer = new QueryWriter(dice);
  const start = dice.chance(65) ? writer.match() : `${writer.clauses()} ${dice.chance(50) ? "WITH *" : writer.match()}`;
  return { start, predicate: writer.predicate(), columns: [...writer.scope.keys()].join(", ") };
}

function randomCase(dice) {
  return { script: randomGraph(dice), filters: dice.list(5, 5, () => randomFilter(dice)) };
}

test("the rows for `p`, `NOT p` and `p IS NULL` are those where p is true, false and null, and so add up", async () => {
  const wasSplit = [];
  await forAll(15, randomCase, async ({ script, filters }) => {
    const db = await openWith(script);
    const run = (text) => settled(db.query(text, CYPHER));
    for (const { start, predicate, columns } of filters) {
      const judged = await run(
        `${start} RETURN CASE WHEN ${predicate} THEN true WHEN NOT (${predicate}) THEN false END, ${columns}`,
      );
      wasSplit.push(new Set(judged.rows?.map(([truth]) => truth)).size > 1);
      if (judged.error) {
        expect([start, predicate, judged.error.code]).toEqual([start, predicate, "DivisionByZero"]);
        continue;
      }
      const parts = [];
      for (const [truth, condition] of [
        [true, predicate],
        [false, `NOT (${predicate})`],
        [null, `(${predicate}) IS NULL`],
      ]) {
        const query = `${start} WHERE ${condition} RETURN ${columns}`;
        const { rows, error } = await run(query);
        const expected = judged.rows.filter(([found]) => found === truth).map((row) => row.slice(1));
        expect([query, error?.message ?? bag(rows)]).toEqual([query, bag(expected)]);
        parts.push(rows);
      }
      expect(bag(parts.flat())).toEqual(bag((await run(`${start} RETURN ${columns}`)).rows));
    }
  });
  expect(share(wasSplit)).toBeGreaterThan(0.15);
});
