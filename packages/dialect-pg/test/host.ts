import { fileURLToPath } from "node:url";
import { sourcesBelow } from "@minigql/formats/internal";
import { Graph } from "@minigql/graph";
import { createLanguage } from "../src/language.js";

const GRAPHS = fileURLToPath(new URL("../fixtures/graphs", import.meta.url));

export const pg = createLanguage();

/** Reads the files in `fixtures/graphs`, and gathers what is printed. */
export function createHost() {
  const host = {
    graph: new Graph(),
    integers: "number",
    text: "",
    sources: (path) => sourcesBelow(GRAPHS, path),
    write: (work) => work(),
    async replaceGraph(graph) {
      host.graph = graph;
    },
    async print(printed) {
      host.text += [...printed.text()].join("");
    },
  };
  return host;
}

/** What the program prints. */
export async function run(program, host) {
  host.text = "";
  await pg.run(program, host);
  return host.text;
}
