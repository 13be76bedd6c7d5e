import { dirname, sep } from "node:path";
import { describe, expect } from "@jest/globals";
import { type Diagnostic, renderDiagnostic } from "@minigql/diagnostics";
import { Graph } from "@minigql/graph";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { findSources, readGraph, writeGraph } from "../src/index.js";
import { bytesOf, dump, failure, load, schemaText, source } from "./support.js";

function show(diagnostic: Diagnostic, fixture: string): string {
  const relative = (text?: string) => text?.replaceAll(dirname(fixture) + sep, "").replaceAll(sep, "/");
  return renderDiagnostic({ ...diagnostic, file: relative(diagnostic.file), hint: relative(diagnostic.hint) });
}

describe.each(["csv", "edge-list", "json", "n4j", "parquet", "pg", "rdf"])("%s", (folder) => {
  testFixtures(new URL(`../fixtures/${folder}`, import.meta.url), async ({ path }) => {
    const graph = new Graph();
    const warnings = await readGraph(graph, await findSources([path]));
    const copy = await load(source("copy.json", await bytesOf(writeGraph(graph, "copy.json").files[0].chunks)));
    expect([dump(copy), schemaText(copy)]).toEqual([dump(graph), schemaText(graph)]);
    return [schemaText(graph), dump(graph), ...warnings.map((warning) => show(warning, path))].join("\n\n");
  });
});

describe("faults", () => {
  testFixtures(new URL("../fixtures/faults", import.meta.url), async ({ path }) => {
    const graph = new Graph();
    const diagnostic = await failure(readGraph(graph, await findSources([path])));
    expect([diagnostic.phase, graph.nodes.nextId, graph.edges.nextId]).toEqual(["input", 0, 0]);
    return show(diagnostic, path);
  });
});

describe("written JSON", () => {
  testFixtures(new URL("../fixtures/written", import.meta.url), async ({ path }) => {
    const text = String(
      await bytesOf(writeGraph(await load(...(await findSources([path]))), "out.json").files[0].chunks),
    );
    expect(JSON.parse(text)).toMatchObject({ directed: true, multigraph: true });
    return text;
  });
});

describe("written as CSV, .n4j and .pg", () => {
  testFixtures(new URL("../fixtures/narrowed", import.meta.url), async ({ path }) => {
    const graph = await load(...(await findSources([path])));
    const parts = [];
    for (const { files, warnings } of ["g.csv", "g.n4j", "g.pg"].map((name) => writeGraph(graph, name))) {
      for (const file of files) parts.push(`== ${file.path}\n${await bytesOf(file.chunks)}`);
      parts.push(...warnings.map(({ message }) => `warning: ${message}\n`));
    }
    return parts.join("");
  });
});
