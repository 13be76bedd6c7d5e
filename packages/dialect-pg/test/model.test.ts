import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { createReader } from "../src/syntax/reader.js";
import { createHost, run } from "./host.js";

/** The language as plainly as it can be put. `people` is an Int, and any other property a String. */
class Model {
  vertices = new Map();
  edges = new Map();

  constructor() {
    this.addEdge("e1", "a", "b");
  }

  addEdge(edge, from, to) {
    if (this.vertices.has(edge) || [from, to].some((end) => end === edge || this.edges.has(end))) return "error";
    for (const end of [from, to]) if (!this.vertices.has(end)) this.vertices.set(end, { properties: new Map() });
    this.edges.set(edge, { properties: new Map(), ...this.edges.get(edge), from, to });
    return this.showGraph();
  }

  defVprop = (...words) => this.set(this.vertices, ...words);
  defEprop = (...words) => this.set(this.edges, ...words);
  defVlabel = (...words) => this.label(this.vertices, ...words);
  defElabel = (...words) => this.label(this.edges, ...words);
  propV = (...words) => this.first(this.vertices, ...words);
  propE = (...words) => this.first(this.edges, ...words);

  set(elements, id, ...words) {
    const pairs = words.flatMap((word, at) => (at % 2 === 0 ? [[word, words[at + 1]]] : []));
    if (pairs.some(([name, value]) => !fits(name, value))) return "error";
    for (const [name, value] of pairs) elements.get(id)?.properties.set(name, value);
    return this.showGraph();
  }

  label(elements, id, label) {
    if (!elements.has(id) || elements.get(id).label) return "error";
    elements.get(id).label = label;
    return this.showGraph();
  }

  first(elements, count, name) {
    const holders = [...elements.values()].filter(({ properties }) => properties.has(name)).slice(0, count);
    return list(holders.map(({ label = "_", properties }) => [label, properties.get(name)]));
  }

  sigma(id) {
    const element = this.vertices.get(id) ?? this.edges.get(id);
    return element ? list([...element.properties]) : "error";
  }

  kHops(count, ...words) {
    const [name, operator, given] = words.slice(-3);
    let reached = words.length === 4 ? [words[0]] : [...this.vertices.keys()];
    if (!fits(name, given) || !this.vertices.has(reached[0])) return "error";
    for (let hop = 0; hop < count; hop++)
      reached = [...this.edges.values()].filter(({ from }) => reached.includes(from)).map(({ to }) => to);
    const typed = name === "people" ? Number : String;
    const found = [...this.vertices].filter(
      ([id, { properties }]) =>
        reached.includes(id) && properties.has(name) && OPERATORS[operator](typed(properties.get(name)), typed(given)),
    );
    return list(found.map(([id, { label = "_", properties }]) => [id, label, properties.get(name)]));
  }

  reachable(start, end, wanted) {
    if (!this.vertices.has(start) || !this.vertices.has(end)) return "error";
    const reached = new Set([start]);
    for (const vertex of reached)
      for (const { from, to, label } of this.edges.values()) if (from === vertex && label === wanted) reached.add(to);
    return reached.has(end) ? "True\n" : "False\n";
  }

  showGraph() {
    const line = ([id, { label = "", properties, from, to }]) =>
      (from ? `(${from}) - ${id}[${label}] -> (${to})` : `${id}[${label}]`) + list([...properties]);
    return [...this.vertices, ...this.edges].map(line).join("");
  }
}

const OPERATORS = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const fits = (name, value) => name !== "people" || /^\d+$/.test(value);
const list = (tuples) => `{${tuples.map((tuple) => `(${tuple.join(", ")})`).join(", ") || " "}}\n`;

const oneOf = (words) => fc.constantFrom(...words.split(" "));
const [vertex, edge] = [oneOf("a a b b c c d e2"), oneOf("e1 e1 e2 e3 e4 e5 d")];
const [label, name, value] = [oneOf("r r edge Node"), oneOf("people name note"), oneOf("2 9 10 10 x")];
const operator = fc.constantFrom(...Object.keys(OPERATORS));
const count = fc.oneof(fc.nat(3), fc.nat(30));
const command = fc.oneof(
  { arbitrary: fc.tuple(oneOf("addEdge"), edge, vertex, vertex), weight: 3 },
  { arbitrary: fc.tuple(oneOf("defVprop"), vertex, name, value, name, value), weight: 2 },
  fc.tuple(oneOf("defEprop"), edge, name, value, name, value),
  fc.tuple(oneOf("defVlabel"), vertex, label),
  fc.tuple(oneOf("defElabel"), edge, label),
  fc.tuple(oneOf("sigma"), fc.oneof(vertex, edge)),
  fc.tuple(oneOf("propV propE"), fc.nat(3), name),
  fc.tuple(oneOf("kHops"), count, vertex, name, operator, value),
  fc.tuple(oneOf("kHops"), count, name, operator, value),
  fc.tuple(oneOf("reachable"), vertex, vertex, label),
);
const session = fc.array(command, { minLength: 20, maxLength: 50 });

test("every command, and every failure, agrees with a naive model", async () => {
  const agrees = fc.asyncProperty(session, async (commands) => {
    const [model, host] = [new Model(), createHost()];
    await run("populate one-edge.pg empty.pg empty.pg propFile.pg", host);
    for (const words of [...commands, ["showGraph"]]) {
      const printed = await run(words.join(" "), host).catch((error) => (error.diagnostics ? "error" : error));
      expect(printed).toBe(model[words[0]](...words.slice(1)));
    }
  });
  await fc.assert(agrees, { seed: 7, numRuns: 65 });
}, 60_000);

test("a script has one reading", () => {
  const reader = createReader();
  const line = fc.oneof(
    oneOf(' # "a"'),
    command.map((words) => words.join(" ")),
  );
  fc.assert(
    fc.property(fc.array(line), (lines) => reader.readings(lines.join("\n")) === 1),
    { seed: 7 },
  );
});
