import { existsSync, readFileSync } from "node:fs";
import { Fault, QueryError, renderDiagnostic } from "@minigql/diagnostics";
import type { Host, Printed } from "@minigql/dialect/internal";
import { readGraph } from "@minigql/formats";
import { Graph } from "@minigql/graph";
import { createLanguage } from "../src/language.js";

const FILES = new URL("../fixtures/files/", import.meta.url);

/** It finds a file among `files`, or else in fixtures/files. */
export function hostWith(files: Record<string, string> = {}, rest: Partial<Host> = {}) {
  const printed: Printed[] = [];
  const offered: Graph[] = [];
  const host: Host = {
    graph: new Graph(),
    integers: "number",
    async sources(name) {
      if (!(name in files) && !existsSync(new URL(name, FILES))) throw new Fault("FileNotFound", "no such file");
      const bytes = name in files ? Buffer.from(files[name]) : readFileSync(new URL(name, FILES));
      async function* open() {
        yield bytes;
      }
      return [{ name, open }];
    },
    async load(sources) {
      const graph = new Graph();
      return { graph, warnings: await readGraph(graph, sources) };
    },
    replaceGraph: () => Promise.reject(new Error("a program must not replace the database's graph")),
    offerGraph: async (graph) => void offered.push(graph),
    print: async (result) => void printed.push(result),
    ...rest,
  };
  return { host, printed, offered };
}

export async function run(program: string, files?: Record<string, string>): Promise<string> {
  const { host, printed } = hostWith(files);
  await createLanguage().run(program, host);
  return printed.flatMap((result) => [...(result.text?.() ?? [])]).join("");
}

/** What a user sees: the output, the warnings and the error. */
export async function transcript(program: string): Promise<string> {
  const { host, printed } = hostWith();
  const diagnostics = await createLanguage()
    .run(program, host)
    .catch((error) => (error instanceof QueryError ? error.diagnostics : Promise.reject(error)));
  const output = printed.flatMap((result) => [...(result.text?.() ?? [])]).join("");
  const render = (one) => `${one.phase} ${renderDiagnostic(one, one.file ? {} : { source: program })}\n`;
  return output + diagnostics.map(render).join("");
}
