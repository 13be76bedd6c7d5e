import { MARK } from "../../../json/preamble.js";
import type { Loader } from "../../../load/loader.js";
import type { Source } from "../../../sources/source.js";
import { DocumentBuilder } from "../reading/builder.js";
import { addAside, type Fields, STRING, takeLabels, takeText, textOf } from "../reading/drafts.js";
import { parseTokens } from "../syntax/tokens.js";
import { decodeLabel, LABEL } from "./labels.js";
import { lexDot } from "./lexer.js";
import { type Attributes, type DotEdge, DotGraph } from "./model.js";
import { DotParser } from "./parser.js";

/** Graphviz's points, colours and ports, which may look like numbers: `pos="27,18"` is not 27.18. */
const NEVER_A_NUMBER = /^(?:pos|x?lp|(?:head|tail)(?:_lp|port)|margin|rects|vertices)$|color$/;
const NUMERAL = /^-?(?:\d+\.?\d*|\.\d+)$/;

function fieldsOf(attributes: Attributes, names: Readonly<Record<string, string>>): Fields {
  const fields: Fields = new Map();
  for (const [name, { text, isHtml }] of attributes) {
    // Graphviz writes the default label out.
    if (name === "label" && text === "\\N") continue;
    const isLabel = LABEL.test(name);
    const type = isLabel || NEVER_A_NUMBER.test(name) ? STRING : undefined;
    fields.set(name, { text: isLabel && !isHtml ? decodeLabel(text, names) : text, type });
  }
  return fields;
}

function addEdge(builder: DocumentBuilder, graph: DotGraph, edge: DotEdge, labelsAreNumbers: boolean): void {
  const [source, target] = [edge.tail.name, edge.head.name];
  const whole = `${source}${graph.directed ? "->" : "--"}${target}`;
  const fields = fieldsOf(edge.attributes, { G: graph.name, T: source, H: target, E: whole });
  const direction = textOf(fields, "dir");
  if (direction === "none" || direction === "forward") fields.delete("dir");
  const undirected = direction === "none" || (!graph.directed && direction !== "forward");
  const label = edge.attributes.get("label")?.isHtml ? undefined : takeText(fields, "label");
  if (label && labelsAreNumbers) fields.set("label", { text: label });
  builder.addEdge({ line: edge.line, source, target, undirected, fields, label: labelsAreNumbers ? undefined : label });
}

export async function read(source: Source, loader: Loader): Promise<void> {
  const graph = new DotGraph();
  await parseTokens(source, loader, lexDot, new DotParser(graph).document());
  const builder = new DocumentBuilder(loader, source.name);
  const record = graph.settings.get(MARK);
  if (record) builder.adopt(record.text, record.line);
  if (graph.restLine)
    builder.skip("every graph after the first", graph.restLine, "put each graph in a file of its own");
  for (const { name, line, attributes, cluster } of graph.nodes.values()) {
    const fields = fieldsOf(attributes, { G: graph.name, N: name });
    if (cluster !== undefined) addAside(fields, "cluster", { text: cluster, type: STRING });
    builder.addNode({ line, name, labels: takeLabels(fields), fields });
  }
  // Labels that are all numbers are weights, not kinds of edge.
  const labelsAreNumbers =
    !builder.isOwn && graph.edges.every(({ attributes }) => NUMERAL.test(attributes.get("label")?.text || "0"));
  for (const edge of graph.edges) addEdge(builder, graph, edge, labelsAreNumbers);
  builder.finish();
}
