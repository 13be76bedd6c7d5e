import type { Graph, GraphSink } from "@minigql/graph/internal";
import type { Catalog } from "../layout/catalog.js";
import { inferSchema } from "../layout/schema.js";
import { finishTable } from "../layout/tables.js";
import type { Connection } from "../server/connection.js";
import { publish, startGeneration } from "../server/generations.js";
import { spread } from "../shards/spread.js";
import { Draft } from "./draft.js";
import { writeGraph } from "./from-graph.js";
import { profile } from "./profile.js";
import { RowSink } from "./row-sink.js";

type Facts = Pick<Catalog, "schema" | "declarations" | "indexes" | "notes">;

/** Builds the next generation in one of three ways. Nobody sees it before `publish`. */
export class Writer {
  private constructor(
    private readonly draft: Draft,
    private readonly servers: readonly string[],
  ) {}

  static async start(connection: Connection, servers: readonly string[]): Promise<Writer> {
    return new Writer(new Draft(connection, await startGeneration(connection, servers)), servers);
  }

  /** Takes rows to add to the earlier graph, which must have no declarations or constraints. */
  sinkAfter(earlier: Catalog): GraphSink {
    return new RowSink(this.draft, earlier);
  }

  async copy(earlier: Catalog): Promise<void> {
    await this.draft.copy(earlier);
  }

  async write(graph: Graph): Promise<void> {
    await writeGraph(this.draft, graph);
  }

  /** Makes it the graph. If it `hasGrown`, the schema is widened to what the tables hold. */
  async publish({ declarations, indexes, notes, schema }: Facts, hasGrown = false): Promise<void> {
    const { draft, servers } = this;
    const { connection, namespace, attributes, nextIds } = draft;
    const tables = await profile(draft, indexes);
    const catalog: Catalog = {
      namespace,
      tables,
      attributes: { node: [...attributes.node], edge: [...attributes.edge] },
      nextIds,
      schema,
      declarations,
      indexes,
      notes,
    };
    await (servers.length > 0 ? spread(connection, catalog, servers) : this.index(catalog));
    await publish(connection, hasGrown ? { ...catalog, schema: inferSchema(catalog) } : catalog);
  }

  private async index({ namespace, tables }: Catalog): Promise<void> {
    for (const element of ["node", "edge"] as const)
      for (const table of tables[element])
        for (const sql of finishTable(namespace, table, element)) await this.draft.connection.query(sql);
  }
}
