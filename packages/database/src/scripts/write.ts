import type { Diagnostic } from "@minigql/diagnostics";
import {
  type ElementTable,
  formatValue,
  type Graph,
  type IndexDefinition,
  printSchema,
  valuesOf,
} from "@minigql/graph/internal";
import { printName } from "@minigql/parser/internal";
import { declaredIn } from "../files/copy-graph.js";
import { cypherName, cypherValue, fitsNeo4j, safeName } from "./literals.js";
import { printNote } from "./notes.js";
import { diagnoseAt } from "./read.js";

/** Rows to a statement. Statements of bounded size, whose rows find their nodes by an index, take linear time. */
const BATCH_SIZE = 1000;

function* batches(
  ids: ArrayLike<number> & { slice(start: number, end: number): Iterable<number> },
): Iterable<number[]> {
  for (let start = 0; start < ids.length; start += BATCH_SIZE) yield [...ids.slice(start, start + BATCH_SIZE)];
}

function groupsOf(ids: Int32Array, codeOf: (id: number) => number): Iterable<number[]> {
  const groups = new Map<number, number[]>();
  for (const id of ids) {
    const group = groups.get(codeOf(id)) ?? [];
    groups.set(codeOf(id), group);
    group.push(id);
  }
  return groups.values();
}

function namesIn({ nodes, edges, indexes }: Graph): string[] {
  const ofIndexes = indexes.flatMap(({ name, label, attributes }) => [name, label, ...attributes]);
  return [...[nodes, edges].flatMap((table) => [...table.labelsInUse(), ...table.attributeNames()]), ...ofIndexes];
}

/** An `UNWIND` of one row for each element: what `lead` gives, and then its attributes if any element has some. */
function unwind(
  table: ElementTable,
  ids: readonly number[],
  lead: (id: number) => number[],
  variable: string,
): [string, string] {
  const maps = ids.map((id) =>
    [...table.attributesOf(id)].map(([name, value]) => `${cypherName(name)}: ${cypherValue(value)}`),
  );
  const hasAttributes = maps.some((entries) => entries.length > 0);
  const rows = ids.map(
    (id, at) => `[${[...lead(id), ...(hasAttributes ? [`{${maps[at].join(", ")}}`] : [])].join(", ")}]`,
  );
  const setting = hasAttributes ? ` SET ${variable} += row[${lead(ids[0]).length}]` : "";
  return [`UNWIND [\n${rows.join(",\n")}\n] AS row`, setting];
}

function indexStatement({ name, element, label, attributes, unique }: IndexDefinition): string {
  const pattern = element === "node" ? `(x:${cypherName(label)})` : `()-[x:${cypherName(label)}]-()`;
  const list = `(${attributes.map((attribute) => `x.${cypherName(attribute)}`).join(", ")})`;
  const [kind, rest] = unique ? ["CONSTRAINT", `REQUIRE ${list} IS UNIQUE`] : ["INDEX", `ON ${list}`];
  return `CREATE ${kind} ${cypherName(name)} IF NOT EXISTS FOR ${pattern} ${rest};\n`;
}

/** While it runs, each node has a label and an id by which edges find it. They go by a name that the graph lacks. */
function* statements(graph: Graph): Iterable<string> {
  const { nodes, edges } = graph;
  const taken = new Set(namesIn(graph).map(safeName));
  let mark = "minigql_import";
  while (taken.has(mark)) mark += "_";
  const node = (variable: string, id: string): string => `(${variable}:${mark} {${mark}: ${id}})`;
  const eachNode = (ids: readonly number[], change: string): string =>
    `UNWIND [${ids.join(", ")}] AS id\nMATCH ${node("n", "id")} ${change};\n`;

  const declarations = printSchema(declaredIn(graph.schema()), printName);
  if (declarations) yield printNote({ declarations });
  yield `CREATE CONSTRAINT ${mark} FOR (n:${mark}) REQUIRE n.${mark} IS UNIQUE;\nCALL db.awaitIndexes(300);\n`;
  for (const ids of batches(nodes.ids())) {
    const keys = ids.map((id) => nodes.keyOf(id) ?? null);
    if (keys.some((key) => key !== null)) yield printNote({ keys });
    const [rows, setting] = unwind(nodes, ids, (id) => [id], "n");
    yield `${rows}\nCREATE ${node("n", "row[0]")}${setting};\n`;
  }
  for (const group of groupsOf(edges.ids(), (id) => 2 * edges.labelCodes[id] + Number(edges.isUndirected(id)))) {
    for (const ids of batches(group)) {
      if (edges.isUndirected(ids[0])) yield printNote({ undirected: true });
      const [rows, setting] = unwind(edges, ids, (id) => [edges.sourceOf(id), edges.targetOf(id)], "e");
      const ends = `MATCH ${node("a", "row[0]")} MATCH ${node("b", "row[1]")}`;
      yield `${rows}\n${ends}\nCREATE (a)-[e:${cypherName(edges.labelOf(ids[0]))}]->(b)${setting};\n`;
    }
  }
  for (const group of groupsOf(nodes.ids(), (id) => nodes.labelCodes[id])) {
    const labels = nodes.labelsOf(group[0]).map((label) => `:${cypherName(label)}`);
    const change = `${labels.length > 0 ? `SET n${labels.join("")} ` : ""}REMOVE n:${mark}, n.${mark}`;
    for (const ids of batches(group)) yield eachNode(ids, change);
  }
  yield `DROP CONSTRAINT ${mark};\n`;
  yield* graph.indexes.map(indexStatement);
}

function* losses(graph: Graph): Iterable<string> {
  for (const name of new Set(namesIn(graph))) {
    if (safeName(name) !== name)
      yield `the name ${formatValue(name)} is written as ${formatValue(safeName(name))}, as Neo4j would read an escape in it`;
    if (name === "" || name.includes("\0")) yield `Neo4j will refuse the name ${formatValue(name)}`;
  }
  for (const table of [graph.nodes, graph.edges]) {
    const ids = table.ids();
    for (const name of table.attributeNames()) {
      const values = table.gather(ids, name);
      if (values.kind === "boxed" && !valuesOf(values).every(fitsNeo4j))
        yield `Neo4j cannot store \`${name}\` as it is: it has a list that is nested, mixed or holds null`;
    }
  }
  if (graph.edges.ids().some((id) => graph.edges.isUndirected(id)))
    yield "in Neo4j the undirected edges will have a direction; minigql reads them back as undirected";
}

/** A script that builds the graph, here and in Neo4j 4.4 or later. */
export function writeScript(graph: Graph, file: string): { chunks: Iterable<string>; warnings: Diagnostic[] } {
  const warnings = Array.from(losses(graph), (message) =>
    diagnoseAt({ code: "LostInExport", message }, file, undefined, "warning"),
  );
  return { chunks: statements(graph), warnings };
}
