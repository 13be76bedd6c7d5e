import type { Graph } from "@minigql/graph";
import { encodeType, MARK, VERSION } from "../../json/preamble.js";
import { encodeValue } from "../../json/values.js";
import { AttributeTypes } from "../../load/attribute-types.js";

const CHUNK_LENGTH = 1 << 16;

/** A member that is an array, with one item to a line. */
function* arrayMember<Item>(
  indent: string,
  name: string,
  items: Iterable<Item>,
  encode: (item: Item) => string,
): Iterable<string> {
  let chunk = `${indent}"${name}": [`;
  let separator = "";
  for (const item of items) {
    chunk += `${separator}\n${indent}  ${encode(item)}`;
    separator = ",";
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield separator ? `${chunk}\n${indent}]` : `${chunk}]`;
}

export function* writeNodeLink(graph: Graph): Iterable<string> {
  const { nodes, edges } = graph;
  const schema = graph.schema();
  const types = new AttributeTypes(graph, schema);
  const quote = (text: string): string => JSON.stringify(text);
  const properties = (element: "node" | "edge", id: number): string => {
    const members: string[] = [];
    for (const [name, value] of graph.table(element).attributesOf(id)) {
      members.push(`${quote(name)}: ${encodeValue(value, types.of(element, id).get(name))}`);
    }
    return `"properties": {${members.join(", ")}}`;
  };
  const encodeNode = (id: number): string => {
    const key = nodes.keyOf(id);
    const named = key === undefined ? "" : `"key": ${quote(key)}, `;
    return `{"id": ${id}, ${named}"labels": [${nodes.labelsOf(id).map(quote).join(", ")}], ${properties("node", id)}}`;
  };
  const encodeEdge = (id: number): string => {
    const ends = `"source": ${edges.sourceOf(id)}, "target": ${edges.targetOf(id)}`;
    const undirected = edges.isUndirected(id) ? '"undirected": true, ' : "";
    return `{${ends}, "label": ${quote(edges.labelOf(id))}, ${undirected}${properties("edge", id)}}`;
  };

  yield `{\n  "directed": true,\n  "multigraph": true,\n  "${MARK}": {\n    "version": ${VERSION},\n`;
  yield `    "nodeAttributes": ${JSON.stringify(nodes.attributeNames())},\n`;
  yield `    "edgeAttributes": ${JSON.stringify(edges.attributeNames())},\n`;
  yield* arrayMember("    ", "nodeTypes", schema.nodeTypes, encodeType);
  yield ",\n";
  yield* arrayMember("    ", "relationTypes", schema.relationTypes, encodeType);
  yield ",\n";
  yield* arrayMember("    ", "indexes", graph.indexes, (index) => JSON.stringify(index));
  yield "\n  },\n";
  yield* arrayMember("  ", "nodes", nodes.ids(), encodeNode);
  yield ",\n";
  yield* arrayMember("  ", "edges", edges.ids(), encodeEdge);
  yield "\n}\n";
}
