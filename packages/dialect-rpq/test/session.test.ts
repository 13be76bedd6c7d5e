import { describe, expect, test } from "@jest/globals";
import { Bench, diagnosticsOf } from "./support.js";

test("bindings last from script to script, and through a failure", async () => {
  const bench = new Bench();
  await bench.run("x = 1; f = fun y: (x, y);");
  await expect(bench.run("x = 2; z = map(fun a, b: a, {1, (1, 2)});")).rejects.toThrow("does not fit");
  await expect(bench.run("x = 3; print(nowhere);")).rejects.toThrow("nowhere");
  await bench.language.check("x = 4;", bench);
  expect(await bench.run("print((x, map(f, {0})));")).toBe("(2, {(1, 0)})");
});

test("a fault in a function of an earlier script is shown where it is applied", async () => {
  const bench = new Bench();
  await bench.run("\n\nflip = fun x: not x;");
  expect(await diagnosticsOf(bench.run("print(map(flip, {1}));"))).toMatchObject([
    { phase: "type", line: 1, column: 11 },
  ]);
});

test("a printed value is also a table", async () => {
  const bench = new Bench();
  const tableOf = (text: string) => bench.run(`print(${text});`).then(() => bench.last?.table());
  expect(await tableOf("7")).toEqual({ columns: ["value"], rows: [[7]] });
  expect(await tableOf("{1, (2, {3})}")).toEqual({ columns: ["value"], rows: [[1], [[2, [3]]]] });
  expect(await tableOf('get_edges("a")')).toEqual({ columns: ["item1", "item2", "item3"], rows: [[0, "a", 1]] });
  expect((await tableOf('smb("a")'))?.rows).toEqual([[[0, 1], [0], [1], [[0, "a", 1]]]]);
});

test("a printed graph becomes the database's, unless that holds data", async () => {
  const bench = new Bench();
  await bench.run('print(smb("a"));');
  await bench.run('print("a"*);');
  const { graph } = bench;
  expect([graph.edges.count, graph.nodes.labelsOf(2)]).toEqual([4, ["Start", "Final"]]);
  await expect(bench.run("print(graph);")).rejects.toThrow("not bound");

  await graph.atomically(() => graph.nodes.add(graph.nodes.codeFor([])));
  await bench.run('before = graph; print(smb("b"));');
  expect(bench.graph).toBe(graph);
  await graph.atomically(() => graph.removeNode(0));
  expect(await bench.run("print((get_vertices(before), get_vertices(graph)));")).toBe("({0, 1, 2, 3}, {1, 2, 3})");
});

test("a script that runs out of time stops", async () => {
  const bench = new Bench();
  bench.limits = { at: Date.now() + 20, timeout: 20 };
  const script = "s = {1..10000000}; print(filter(fun x: x in filter(fun: false, s), s));";
  expect(await diagnosticsOf(bench.run(script))).toMatchObject([{ code: "Timeout", phase: "runtime", line: 1 }]);
});

describe("size", () => {
  const many = 5000;

  test.each([
    [
      "a chain of unions",
      `print(count(get_labels(${Array.from({ length: many }, (_, at) => `"${at}"`).join("|")})));`,
      `${many}`,
    ],
    ["a chain of concatenations", `print(get_reachable("a"${'."a"'.repeat(many)}));`, `{(0, ${2 * many + 1})}`],
    ["a chain of negations", `print(${"not ".repeat(many)}true);`, "true"],
    [
      "nested intersections",
      `g = smb("a"); ${"g = g & g;".repeat(many)} print((get_reachable(g), get_labels(g)));`,
      '({(0, 1)}, {"a"})',
    ],
    [
      "functions that apply each other",
      `f = fun: 1; ${"f = fun x: count(map(f, {x}));".repeat(many)} print(map(f, {0}));`,
      "{1}",
    ],
  ])("%s does not fill the stack", async (_, script, printed) => {
    expect(await new Bench().run(script)).toBe(printed);
  });

  test.each([
    ["a deep tuple", `x = 1; ${"x = (x, 1);".repeat(1100)}`, "ValueTooLarge"],
    ["a set that doubles", `x = {1}; ${"x = {(x, x)};".repeat(40)}`, "ValueTooLarge"],
    ["the vertices of nested intersections", `g = smb("a"); ${"g = g & g;".repeat(40)} print(g);`, "ValueTooLarge"],
    ["deep brackets", `x = ${"{".repeat(many)}${"}".repeat(many)};`, "NestingTooDeep"],
    ["a deep pattern", `f = fun ${"(_,".repeat(many)}_${")".repeat(many)}: 1;`, "NestingTooDeep"],
  ])("%s meets a limit", async (_, script, code) => {
    expect(await diagnosticsOf(new Bench().run(script))).toMatchObject([{ code }]);
  });
});
