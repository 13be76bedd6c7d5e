import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import type { Graph } from "@minigql/graph";
import { readGraph } from "../src/index.js";
import { failure, load, source } from "./support.js";

const NAMES = ["garden.ttl", "garden.nt", "garden.owl"];
const textOf = (name: string) => readFileSync(new URL(`../fixtures/rdf/${name}`, import.meta.url), "utf8");

function triples({ nodes, edges }: Graph) {
  const name = (node: number) => nodes.keyOf(node)?.replace(/^_:.*/, "_");
  return [...edges.ids()]
    .map((id) => `${name(edges.sourceOf(id))} ${edges.labelOf(id)} ${name(edges.targetOf(id))}`)
    .sort();
}

test.each(NAMES)("%s gives the same triples however it is named, saved or cut into chunks", async (name) => {
  const expected = triples(await load(source("garden.nt", textOf("garden.nt"))));
  expect(expected).toHaveLength(6);
  const text = textOf(name);
  for (const variant of [
    source(name, text, 1),
    source("download", text),
    source("garden.owl", text),
    source(name, `\ufeff${text.replaceAll("\n", "\r\n")}`),
    source(name, Buffer.from(`\ufeff${text}`, "utf16le")),
  ])
    expect(triples(await load(variant))).toEqual(expected);
});

test("a later import finds the same resources, and adds only its own blank nodes", async () => {
  const graph = await load(source("garden.ttl", textOf("garden.ttl")));
  const before = [graph.nodes.count, graph.edges.count];
  expect(await readGraph(graph, [source("garden.owl", textOf("garden.owl"))])).toEqual([]);
  expect([graph.nodes.count, graph.edges.count]).toEqual([before[0] + 1, before[1] + 2]);
});

test("deep nesting is read or refused, without a stack overflow", async () => {
  const depth = 20_000;
  const turtle = `<urn:a> <urn:p> ${"[ <urn:p> ".repeat(depth)} 1 ${"]".repeat(depth)} .`;
  expect((await load(source("deep.ttl", turtle))).edges.count).toBe(depth + 1);
  const level = '<rdf:value xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" rdf:parseType="Resource">';
  const xml = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description>${level.repeat(depth)}`;
  expect((await failure(load(source("deep.rdf", xml)))).message).toContain("nested more than");
});
