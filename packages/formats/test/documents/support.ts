import type { Graph } from "@minigql/graph";
import { writeGraph } from "../../src/index.js";
import { bytesOf, dump, schemaText } from "../support.js";

export const EXTENSIONS = ["graphml", "gexf", "gml", "dot"];

export async function written(graph: Graph, extension: string): Promise<string> {
  return String(await bytesOf(writeGraph(graph, `g.${extension}`).files[0].chunks));
}

export function contentOf(graph: Graph): string {
  return `${schemaText(graph)}\n\n${dump(graph)}`;
}
