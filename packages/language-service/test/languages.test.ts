import { expect, test } from "@jest/globals";
import { complete, importedGraph, keywordsOf } from "../src/internal.js";

test.each(["minigql", "cypher"])("%s: completion answers past the parser's limit on nesting", (dialect) => {
  const text = `return ${"(".repeat(3000)} tru`;
  expect(complete({ text, dialect }, text.length).items.map(({ label }) => label)).toContain("true");
});

test.each([
  ["minigql", false, ["match", "MATCH", "shortestPath"], "Match"],
  ["cypher", true, ["match", "shortestPath"], "mod"],
  ["opra", false, ["MATCH", "true"], "match"],
  ["pg", false, ["kHops", "sigma'"], "khops"],
])("the keywords of %s are its lexer's", (dialect, ignoresCase, some, other) => {
  expect(keywordsOf(dialect)).toEqual({ ignoresCase, words: expect.arrayContaining(some) });
  expect(keywordsOf(dialect).words).not.toContain(other);
});

test.each([
  ['// a\nIMPORT "b.n4j" MATCH (', "mykey", { path: "b.n4j", start: 12, end: 19 }],
  ['IMPORT "b.n', "mykey", undefined],
  ['IMPORT ""', "mykey", undefined],
  ['IMPORT "b.n4j"', "minigql", undefined],
])("%j in %s imports %j", (text, dialect, graph) => {
  expect(importedGraph({ text, dialect })).toEqual(graph);
});
