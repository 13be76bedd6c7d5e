import { describe, expect, test } from "@jest/globals";
import { AGGREGATES, FUNCTIONS } from "@minigql/typechecker/internal";
import { open } from "../src/index.js";

/** What docs/functions.md says that the examples follow. */
const PATTERN = 'create p = (a:Person {name: "Ada"})-[r:KNOWS {since: 2020}]->(b:Person {name: "Bo"})';
const SCHEMA = "(:Person {name string}) (:Person) -[:KNOWS {since int}]-> (:Person)";
const VALUES = "unwind [1, 2, 3, 6, null] as x";

async function rowsOf(text, dialect) {
  const db = await open();
  try {
    await db.query(SCHEMA);
    return (await db.query(text, { dialect, integers: "bigint" })).rows;
  } finally {
    await db.close();
  }
}

describe.each(["minigql", "cypher"])("in %s", (dialect) => {
  async function checkExample(setting, { example, result }) {
    const [[actual, expected]] = await rowsOf(`${setting} return ${example} as actual, ${result} as expected`, dialect);
    expect(actual).toStrictEqual(expected);
  }

  test.each(Object.entries(FUNCTIONS))("the example of %s gives its result", (_, signature) =>
    checkExample(PATTERN, signature),
  );

  test.each(Object.entries(AGGREGATES))("the example of the aggregate %s gives its result", (_, signature) =>
    checkExample(VALUES, signature),
  );

  test("a null argument gives null", async () => {
    const calls = Object.entries(FUNCTIONS)
      .filter(([, { parameters, takesNull }]) => parameters.length > 0 && !takesNull)
      .map(([name, { parameters }]) => `${name}(${parameters.map(() => "null").join(", ")})`);
    expect(await rowsOf(`return ${calls.join(", ")}`, dialect)).toEqual([calls.map(() => null)]);
  });
});
