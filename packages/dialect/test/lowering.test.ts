import { Graph } from "@minigql/graph";
import { LoweredQuery, SyntaxBuilder } from "../src/internal.js";

const at = new SyntaxBuilder({ start: 20, end: 24, line: 3, column: 2 });
const lower = (clauses, rules?) => new LoweredQuery(at.query(clauses), rules);

/** One node with a loop. */
async function loop() {
  const graph = new Graph();
  await lower([
    at.create([at.pattern(at.node("v", "A"), [at.edge({ label: "r" }), at.node("v")])]),
    at.set("v", [["n`) //", at.literal(1n)]]),
  ]).run(graph);
  return graph;
}

test("a name is never read as syntax", async () => {
  const query = lower([at.match([at.pattern(at.node("v"))]), at.return([["n", at.attribute("v", "n`) //")]])]);
  expect(await query.run(await loop())).toEqual({ columns: ["n"], rows: [[1n]] });
});

test("the rules decide whether a match may use an edge twice", async () => {
  const graph = await loop();
  const twice = [
    at.match([at.pattern(at.node("a"), [at.edge(), at.node()], [at.edge(), at.node()])]),
    at.return([["id", at.call("id", [at.variable("a")])]]),
  ];
  expect((await lower(twice).run(graph)).rows).toEqual([]);
  expect((await lower(twice, { repeatedEdges: "allowed" }).run(graph)).rows).toEqual([[0n]]);
});

test("the rules reach the typechecker", async () => {
  const graph = await loop();
  const clauses = [at.match([at.pattern(at.node("v", "B"))]), at.return(["v"])];
  expect(lower(clauses).check(graph)).toMatchObject([{ severity: "warning", line: 3 }]);
  expect(() => lower(clauses, { unknownNames: "error" }).check(graph)).toThrow("`B`");
});

test("a query runs again with other parameters, and after the graph has changed", async () => {
  const graph = await loop();
  const query = lower([
    at.match([at.pattern(at.node("v"))]),
    at.where(at.logical("and", [at.hasLabel("v", "B"), at.logical("and", [])])),
    at.return([["x", at.parameter("x")]]),
  ]);
  const run = async (x) => (await query.run(graph, { parameters: new Map([["x", x]]) })).rows;
  expect(await run(1n)).toEqual([]);
  await lower([at.match([at.pattern(at.node("v"))]), at.addLabel("v", "B")]).run(graph);
  expect([await run(1n), await run("one")]).toEqual([[[1n]], [["one"]]]);
});

test("a failure has the builder's place, and leaves the graph as it was", async () => {
  const graph = await loop();
  const quotient = at.binary(at.literal(1n), "/", at.parameter("zero"));
  const query = lower([at.create([at.pattern(at.node("v"))]), at.set("v", [["n", quotient]])]);
  await expect(query.run(graph, { parameters: new Map([["zero", 0n]]) })).rejects.toMatchObject({
    diagnostics: [{ phase: "runtime", line: 3, column: 2 }],
  });
  expect(graph.nodes.count).toBe(1);
});

test("a deadline that has passed stops a query", async () => {
  const numbers = at.call("range", [at.literal(1n), at.literal(100_000n)]);
  const query = lower([at.unwind(numbers, "n"), at.return(["n"])]);
  await expect(query.run(new Graph(), { limits: { at: 0, timeout: 5 } })).rejects.toThrow("timed out");
});

test("each stage prints", async () => {
  const graph = await loop();
  const query = lower([at.match([at.pattern(at.node("v", "A"))]), at.return(["v"])]);
  expect(query.explain("instructions", graph)).toBe("ActOnNode(match, v, A)\nReturn([v])");
  expect(query.explain("types", graph)).toContain("MatchNode v");
  expect(query.explain("plan", graph)).toContain("Scan (v:A)");
});
