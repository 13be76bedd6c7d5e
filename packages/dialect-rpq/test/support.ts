import { fileURLToPath } from "node:url";
import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import type { Host, Printed } from "@minigql/dialect/internal";
import { readGraph, sourcesBelow } from "@minigql/formats/internal";
import { Graph } from "@minigql/graph";
import { createLanguage } from "../src/language.js";

export const SEED = { seed: 20240611, numRuns: 130 };

const FIXTURES = fileURLToPath(new URL("../fixtures", import.meta.url));

/** A language with a host that keeps what is printed. */
export class Bench implements Host {
  readonly language = createLanguage();
  readonly integers = "number";
  graph = new Graph();
  limits: Host["limits"];
  text = "";
  last?: Printed;

  sources(path: string) {
    return sourcesBelow(`${FIXTURES}/scripts`, path, [FIXTURES]);
  }

  async load(sources, bare) {
    const graph = new Graph();
    return { graph, warnings: await readGraph(graph, sources, { bare }) };
  }

  async replaceGraph(graph: Graph) {
    this.graph = graph;
  }

  offerGraph(graph: Graph) {
    return this.replaceGraph(graph);
  }

  async print(printed: Printed) {
    this.last = printed;
    for (const piece of printed.text?.() ?? []) this.text += piece;
  }

  /** What the script prints. */
  async run(script: string) {
    this.text = "";
    await this.language.run(script, this);
    return this.text.trimEnd();
  }
}

/** The warnings, or the errors. */
export function diagnosticsOf(work: Promise<Diagnostic[] | string>): Promise<readonly Diagnostic[]> {
  return work.then(
    (result) => (typeof result === "string" ? [] : result),
    (error) => (error instanceof QueryError ? error.diagnostics : Promise.reject(error)),
  );
}
