import { diagnose, QueryError } from "@minigql/diagnostics";
import { type Edge, Exporter, type Graph, type IntegerMode, type Node, type ResultValue } from "@minigql/graph";
import { FAILURE_MARK } from "../compile/compilation.js";
import type { Query } from "../compile/compile.js";
import { unsupported } from "../compile/refusal.js";
import type { Catalog } from "../layout/catalog.js";
import type { Connection } from "../server/connection.js";
import { ServerFault } from "../server/faults.js";
import { Elements } from "./elements.js";
import { RowDecoder } from "./rows.js";
import { readWholeGraph } from "./whole-graph.js";

const OUT_OF_RANGE = "22003";

/** The server's error as the embedded engine would give it, where that has one. */
function errorOf(fault: ServerFault, { failures, span, overflowAt }: Query): QueryError {
  const { state, reason } = fault;
  const failure = failures[Number(reason.split(FAILURE_MARK)[1]?.match(/^\d+/)?.[0])];
  if (failure) return new QueryError([failure]);
  if (state === OUT_OF_RANGE && overflowAt && reason.includes("bigint"))
    return new QueryError([
      diagnose("runtime", { code: "IntegerOverflow", message: "an int does not fit in 64 bits" }, overflowAt),
    ]);
  if (state === OUT_OF_RANGE && /(?:over|under)flow/.test(reason))
    return new QueryError([diagnose("runtime", unsupported("arithmetic that leaves the range of floats"), span)]);
  return new QueryError([diagnose("runtime", fault, span)]);
}

/** One state of the stored graph. */
export class Snapshot {
  constructor(
    private readonly connection: Connection,
    readonly catalog: Catalog,
  ) {}

  /** The rows of a query that was compiled for this catalog, some at a time. */
  async *rows(query: Query, integers: IntegerMode = "number"): AsyncGenerator<ResultValue[][]> {
    try {
      for await (const rows of this.connection.cursor(query.sql, query.values))
        yield await new RowDecoder(new Elements(this.connection, this.catalog)).decode(rows, query, integers);
    } catch (error) {
      throw error instanceof ServerFault ? errorOf(error, query) : error;
    }
  }

  /** The server's own plan. With `analyze`, the query runs. */
  async plan(query: Query, analyze = false): Promise<string> {
    try {
      const lines = await this.connection.query(`EXPLAIN (VERBOSE, ANALYZE ${analyze}) ${query.sql}`, query.values);
      return lines.flatMap(([line]) => (line === null || /^\s*Output: /.test(line) ? [] : line)).join("\n");
    } catch (error) {
      throw error instanceof ServerFault ? errorOf(error, query) : error;
    }
  }

  /** These nodes, by default all, and the edges among them. */
  async subgraph(ids: readonly number[] | undefined, integers: IntegerMode): Promise<{ nodes: Node[]; edges: Edge[] }> {
    const elements = new Elements(this.connection, this.catalog);
    const wanted = ids && new Set(ids.filter(Number.isSafeInteger));
    const isAmong = (column: string): string => (wanted ? `${column} = ANY ($1::bigint[])` : "true");
    await elements.nodes.fetch(isAmong("_id"), wanted);
    await elements.edges.fetch(`${isAmong("_source")} AND ${isAmong("_target")}`, wanted);
    const exporter = new Exporter(elements, integers);
    return {
      nodes: [...(wanted ?? elements.nodes.ids())]
        .filter((id) => elements.nodes.exists(id))
        .map((id) => exporter.node(id)),
      edges: elements.edges.ids().map((id) => exporter.edge(id)),
    };
  }

  wholeGraph(): Promise<Graph> {
    return readWholeGraph(this.connection, this.catalog);
  }
}
