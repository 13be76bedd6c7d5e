import { expect, test } from "@jest/globals";
import { createSolver } from "../src/solver/absent.js";
import { graphFor, graphOf, run } from "./harness.js";

const lets = (count, body) =>
  `LET f0 p = 1 IN ${Array.from({ length: count }, (_, at) => `LET f${at + 1} p = ${body(`f${at}(p)`)} IN`).join(" ")} MATCH NODES x`;

test("definitions that double at each step reach a limit", async () => {
  await expect(
    run(
      lets(40, (call) => `${call} + ${call}`),
      await graphFor(""),
    ),
  ).rejects.toThrow("limit of 200000 parts");
});

test("definitions that deepen at each step reach a limit", async () => {
  await expect(
    run(
      lets(500, (call) => `-${call}`),
      await graphFor(""),
    ),
  ).rejects.toThrow("levels deep");
});

test("a search stops at the deadline", async () => {
  const query = run("MATCH NODES x, y SUCH THAT p: x -> y", await graphFor(""), { at: 0, timeout: 7 });
  await expect(query).rejects.toThrow("timed out after 7 ms");
});

test("a problem that is too large for the solver is an error, though some rows are known", async () => {
  const nodes = Array.from({ length: 20_001 }, (_, _id) => ({ _id }));
  const edges = nodes.map(({ _id }) => ({ _from: _id, _to: (_id + 1) % nodes.length, w: 0 }));
  edges.push({ _from: 0, _to: 0, w: 3 }, { _from: 0, _to: 0, w: -1 });
  const query = "MATCH NODES y SUCH THAT p: x -> y WHERE (_id(p) = 0).* HAVING SUM(w(p, 'p)) = 100000000 OR SUM(1) = 1";
  await expect(run(query, await graphOf(JSON.stringify({ nodes, edges })))).rejects.toThrow("steps for the solver");
});

test("without Node, a query that needs the solver says so", () => {
  expect(createSolver).toThrow("the solver needs Node");
});

test("an equation fails if no total has its remainder", async () => {
  const query = "MATCH NODES y SUCH THAT p: x -> y WHERE (_id(p) = 0).* HAVING SUM(km(p, 'p)) = 40000002";
  expect((await run(query, await graphFor("// graph: loops.json"))).rows).toEqual([]);
});
