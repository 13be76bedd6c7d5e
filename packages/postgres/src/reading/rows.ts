import { EdgeRef, Exporter, type IntegerMode, NodeRef, PathRef, type ResultValue, type Value } from "@minigql/graph";
import type { Query } from "../compile/compile.js";
import { type Shape, typeName } from "../compile/sql/lanes.js";
import type { ColumnType, Element, Table } from "../layout/catalog.js";
import { fromText } from "../layout/values.js";
import type { Row } from "../server/connection.js";
import type { Elements } from "./elements.js";

/** Makes values of one batch of the server's rows, and fetches the nodes and edges that they name by id. */
export class RowDecoder {
  private readonly ids: Record<Element, Set<number>> = { node: new Set(), edge: new Set() };
  private readonly tables: Record<Element, Set<Table>> = { node: new Set(), edge: new Set() };
  /** Each has only its first node until its edges are fetched. */
  private readonly paths: { readonly nodes: number[]; readonly edges: readonly number[] }[] = [];

  constructor(private readonly elements: Elements) {}

  async decode(rows: readonly Row[], { columns }: Query, integers: IntegerMode): Promise<ResultValue[][]> {
    const values = rows.map((row) =>
      columns.map(({ cell }) => {
        const lane = cell.find(({ position }) => row[position] !== null);
        return lane ? this.valueIn(lane.shape, String(row[lane.position])) : null;
      }),
    );
    const { nodes, edges } = this.elements;
    await edges.fetchIds(this.ids.edge, this.tablesOf("edge"));
    for (const path of this.paths) {
      for (const [at, edge] of path.edges.entries())
        path.nodes.push(edges.sourceOf(edge) + edges.targetOf(edge) - path.nodes[at]);
      for (const node of path.nodes) this.ids.node.add(node);
    }
    await nodes.fetchIds(this.ids.node, this.tablesOf("node"));
    const exporter = new Exporter(this.elements, integers);
    return values.map((row) => row.map((value) => exporter.value(value)));
  }

  /** A path may lead anywhere. */
  private tablesOf(element: Element): Table[] | undefined {
    return this.paths.length > 0 ? undefined : [...this.tables[element]];
  }

  private valueIn(shape: Shape, text: string): Value {
    const { kind, item, tables = [] } = shape;
    if (kind === "node" || kind === "edge") {
      this.ids[kind].add(Number(text));
      for (const table of tables) this.tables[kind].add(table);
      return new (kind === "node" ? NodeRef : EdgeRef)(Number(text));
    }
    if (kind !== "path" && !item) return fromText(typeName(shape) as ColumnType, text);
    const items: (string | null)[] = JSON.parse(text);
    if (item) return items.map((part) => (part === null ? null : this.valueIn(item, part)));
    const [first, ...edges] = items.map(Number);
    const nodes = [first];
    for (const edge of edges) this.ids.edge.add(edge);
    this.paths.push({ nodes, edges });
    return new PathRef(nodes, edges);
  }
}
