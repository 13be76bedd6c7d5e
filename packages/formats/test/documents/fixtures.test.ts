import { describe, expect } from "@jest/globals";
import { renderDiagnostic } from "@minigql/diagnostics";
import { Graph } from "@minigql/graph";
import { testFixtures } from "../../../../tools/testing/fixtures.js";
import { readGraph } from "../../src/index.js";
import { failure, load, source } from "../support.js";
import { contentOf, EXTENSIONS, written } from "./support.js";

const folder = (name: string) => new URL(`../../fixtures/documents/${name}`, import.meta.url);

describe("read", () => {
  testFixtures(folder("read"), async ({ name, text }) => {
    const graph = new Graph();
    const warnings = await readGraph(graph, [source(name, text)]);
    expect(contentOf(await load(source("no-extension", text)))).toBe(contentOf(graph));
    for (const extension of EXTENSIONS) {
      expect(contentOf(await load(source("copy", await written(graph, extension))))).toBe(contentOf(graph));
    }
    return [contentOf(graph), ...warnings.map((warning) => renderDiagnostic(warning))].join("\n\n");
  });
});

describe("faults", () => {
  testFixtures(folder("faults"), async ({ name, text }) => {
    const graph = new Graph();
    const diagnostic = await failure(readGraph(graph, [source(name, text)]));
    expect([graph.nodes.nextId, graph.edges.nextId]).toEqual([0, 0]);
    return renderDiagnostic(diagnostic);
  });
});

describe("written", () => {
  testFixtures(folder("written"), async ({ name, text }) => {
    const graph = await load(source(name, text));
    return (await Promise.all(EXTENSIONS.map((extension) => written(graph, extension)))).join("\n");
  });
});
