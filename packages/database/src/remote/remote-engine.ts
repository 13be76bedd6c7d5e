import { type Diagnostic, diagnose, Fault, isError, type Phase, QueryError } from "@minigql/diagnostics";
import { formatValue, Graph, type IntegerMode, type Schema } from "@minigql/graph";
import {
  type Catalog,
  compile,
  countTypes,
  EMPTY_CATALOG,
  type PostgresGraph,
  type Query,
  total,
} from "@minigql/postgres/internal";
import type { TypedStatement } from "@minigql/typechecker";
import { inputError } from "../api/input-error.js";
import type { ImportOptions, Shared } from "../api/options.js";
import type { QueryResult } from "../api/query-result.js";
import { Engine } from "../engine/engine.js";
import type { Job } from "../engine/execution.js";
import { orThrow } from "../engine/front-end.js";
import { importFiles } from "../engine/transfer.js";
import { findFiles, type GraphInput } from "../files/inputs.js";
import { describeSchema, type SchemaReport } from "../reports/schema-report.js";
import type { Subgraph } from "../reports/subgraph.js";
import type { ParameterValues } from "../values/from-javascript.js";
import { storeGraph, streamFiles } from "./import.js";
import { runQueries, withinLimits } from "./run.js";

/** Gives a fault of the server the form in which callers get errors. */
export function reported<Result>(work: Promise<Result>, phase: Phase = "input"): Promise<Result> {
  return work.catch((error: unknown) => {
    throw error instanceof Fault ? new QueryError([diagnose(phase, error)]) : error;
  });
}

function unsupported(subject: string): QueryError {
  const hint = "`export` the graph to a `.mgdb` file, or `minigql convert` it, and use that";
  return inputError("UnsupportedOnPostgres", `${subject} cannot run on PostgreSQL`, hint);
}

/** Every statement is compiled before the first runs. */
function compileAll(statements: readonly TypedStatement[], catalog: Catalog, parameters?: ParameterValues): Query[] {
  return statements.map((statement) => compile(statement, catalog, parameters));
}

/** Takes programs as far as the typechecker, and leaves the rest to PostgreSQL. */
export class RemoteEngine extends Engine {
  constructor(private readonly server: PostgresGraph) {
    super();
  }

  override get graph(): never {
    throw unsupported("a call that needs the graph in memory");
  }

  override get languages(): never {
    throw unsupported("a language other than MiniGQL and Cypher");
  }

  override schema(): Schema {
    return this.server.catalog.schema;
  }

  override refresh(): Promise<void> {
    return reported(this.server.read(() => undefined));
  }

  override async transaction(): Promise<never> {
    throw unsupported("a transaction");
  }

  override async write(): Promise<never> {
    throw unsupported("a write");
  }

  override execute(job: Job): Promise<QueryResult> {
    const schema = this.schema();
    orThrow(job.checked.statements, job.checked.diagnostics);
    const running = withinLimits(this.server, job, (snapshot, clock) => {
      const checked =
        this.schema() === schema ? job.checked : this.checker.typecheck(job.text, job.options, job.parameters);
      const queries = compileAll(orThrow(checked.statements, checked.diagnostics), snapshot.catalog, job.parameters);
      return runQueries(snapshot, queries, { ...job, checked }, clock);
    });
    return reported(running, "runtime");
  }

  override check(text: string, options: Shared, parameters?: ParameterValues): Diagnostic[] {
    const diagnostics = super.check(text, options, parameters);
    try {
      const { statements = [] } = diagnostics.some(isError) ? {} : this.checker.typecheck(text, options, parameters);
      compileAll(statements, this.server.catalog, parameters);
      return diagnostics;
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      // The SQL depends on the types of the parameters, which may not be known yet.
      return [...diagnostics, ...error.diagnostics.filter(({ code }) => code !== "MissingParameter")];
    }
  }

  override describe(): SchemaReport {
    const { catalog } = this.server;
    return describeSchema(catalog.schema, total(catalog.tables.node), total(catalog.tables.edge), countTypes(catalog));
  }

  override subgraph(nodeIds: readonly number[] | undefined, integers: IntegerMode): Promise<Subgraph> {
    return reported(this.server.read((snapshot) => snapshot.subgraph(nodeIds, integers)));
  }

  override wholeGraph(): Promise<Graph> {
    return reported(this.server.read((snapshot) => snapshot.wholeGraph()));
  }

  override async import(inputs: readonly GraphInput[], given: ImportOptions): Promise<Diagnostic[]> {
    const options = { ...given, once: given.once ?? true };
    const files = await findFiles(inputs, this.disk, given.integers ?? "number");
    const imported = this.server.change(async (earlier, start) => {
      const streamed = await streamFiles(given.replace ? EMPTY_CATALOG : earlier.catalog, start, files, options);
      if (streamed) return streamed;
      const { graph, warnings } = await importFiles(
        this,
        given.replace ? new Graph() : await earlier.wholeGraph(),
        files,
        options,
      );
      await storeGraph(await start(), graph);
      return warnings;
    });
    return reported(imported);
  }

  override async close(): Promise<void> {
    await this.server.close();
  }

  override printPlans(statements: readonly TypedStatement[], parameters?: ParameterValues): Promise<string> {
    const plans = this.server.read(async (snapshot) => {
      const texts: string[] = [];
      for (const query of compileAll(statements, snapshot.catalog, parameters)) texts.push(await snapshot.plan(query));
      return texts.join("\n;\n");
    });
    return reported(plans);
  }

  override printSql(statements: readonly TypedStatement[], parameters?: ParameterValues): string {
    const print = ({ sql, values }: Query): string =>
      [`${sql};`, ...values.map((value, at) => `-- $${at + 1} = ${formatValue(value)}`)].join("\n");
    return compileAll(statements, this.server.catalog, parameters).map(print).join("\n\n");
  }
}
