import { describe, expect, test } from "@jest/globals";
import { Edge, Node, Path } from "@minigql/graph";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { drawingFault, graphDiagram, nodeIdsIn, schemaDiagram, toDot, toSvg } from "../src/internal.js";
import { columnOf, range, readValues } from "./values.js";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

function textsIn(svg) {
  return [...svg.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => ENTITIES[name] ?? String.fromCodePoint(Number(code))),
  );
}

function cardsIn(svg) {
  return [...svg.matchAll(/class="node">\s*<title>\d+<\/title>\s*<path fill="(#\w+)"[^>]* d="([^"]+)"/g)].map(
    ([, fill, path]) => {
      const points = path.match(/-?[\d.]+,-?[\d.]+/g).map((point) => point.split(",").map(Number));
      const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
      return { fill, left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
    },
  );
}

async function describeDrawing(diagram) {
  return `${toDot(diagram)}== texts in the SVG\n${textsIn(await toSvg(diagram)).join("\n")}`;
}

function scattered(nodeCount, edgeCount) {
  return graphDiagram({
    nodes: range(nodeCount, (id) => new Node(id, [`L${id % 3}`], { name: `node ${id}` })),
    edges: range(edgeCount, (id) => new Edge(id, "to", id % nodeCount, (id * id + 7 * (id >> 3)) % nodeCount, {})),
  });
}

describe("graphs", () => {
  testFixtures(new URL("../fixtures/graphs", import.meta.url), ({ text }) =>
    describeDrawing(graphDiagram(readValues(text))),
  );
});

describe("schemas", () => {
  testFixtures(new URL("../fixtures/schemas", import.meta.url), ({ text }) =>
    describeDrawing(schemaDiagram(JSON.parse(text))),
  );
});

test.each([
  [30, 40],
  [120, 200],
  [400, 900],
  [400, 20],
])("%i nodes and %i edges are drawn apart, with a colour per label", async (nodeCount, edgeCount) => {
  const cards = cardsIn(await toSvg(scattered(nodeCount, edgeCount)));
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(cards).toHaveLength(nodeCount);
  expect(cards.filter((card) => cards.some((other) => overlap(card, other)))).toEqual([]);
  expect(new Set(cards.map(({ fill }) => fill)).size).toBe(3);
});

test("a crowded drawing shows names and a legend", async () => {
  const texts = textsIn(await toSvg(scattered(250, 10)));
  expect(texts).toEqual(expect.arrayContaining(["node 249", "■ L2", "→ to"]));
  expect(texts).not.toContain("name");
});

test("an SVG is a document of its own", async () => {
  expect(await toSvg(scattered(1, 0))).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg">/);
});

test("a graph that is too large is refused before any layout", () => {
  expect(drawingFault({ nodeCount: 1000, edgeCount: 5000 })).toBeUndefined();
  expect(() => scattered(1001, 1)).toThrow("a graph of 1,001 nodes and 1 edge is too large to draw");
  expect(() => scattered(2, 5001)).toThrow("too large to draw");
});

test("the nodes of a table are found inside lists, maps, paths and edges", () => {
  const node = (id) => new Node(id, [], {});
  const values = [
    node(10),
    [[node(2)], null],
    { a: node(10) },
    new Edge(0, "e", 3, 4, {}),
    new Path([node(5)], []),
    7n,
  ];
  expect(nodeIdsIn(columnOf(values))).toEqual([2, 3, 4, 5, 10]);
});
