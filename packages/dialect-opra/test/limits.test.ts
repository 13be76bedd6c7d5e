import { expect, test } from "@jest/globals";
import { Clock, Region } from "@minigql/evaluator/internal";
import { createSolver } from "../src/solver/absent.js";
import { Flow } from "../src/solver/flow.js";
import { graphFor, run } from "./harness.js";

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

test("a problem that is too large for the solver is an error", async () => {
  const region = new Region([0]);
  const [nodes, edges] = [new Int32Array(20_001).fill(1), new Int32Array(20_001)];
  await new Clock().finish(region.explore({ from: (state) => ({ nodes, edges, start: 0, end: state ? 0 : 20_001 }) }));
  expect(() => new Flow({ region }, [1])).toThrow("20,000 steps for the solver");
});

test("without Node, a query that needs the solver says so", () => {
  expect(createSolver).toThrow("the solver needs Node");
});

test("an equation fails if no total has its remainder", async () => {
  const query = "MATCH NODES y SUCH THAT p: x -> y WHERE (_id(p) = 0).* HAVING SUM(km(p, 'p)) = 40000002";
  expect((await run(query, await graphFor("// graph: loops.json"))).rows).toEqual([]);
});
