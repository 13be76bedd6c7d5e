import type { Diagnostic } from "@minigql/diagnostics";
import type { PgGraph } from "@minigql/dialect-pg";
import { explain, profile } from "../engine/explain.js";
import { exportGraph } from "../engine/transfer.js";
import type { Serialized } from "../files/export.js";
import { checkInputs, type GraphInput, isPath } from "../files/inputs.js";
import { CheckedProgram } from "../prepared/checked-program.js";
import { type PreparedQuery, type QueryTypes, type UnknownQuery, withRecords } from "../prepared/prepared-query.js";
import type { SchemaReport } from "../reports/schema-report.js";
import { listOfIds, type Subgraph } from "../reports/subgraph.js";
import type { Turns } from "../transactions/turns.js";
import { type ParameterValues, parametersOf } from "../values/from-javascript.js";
import { isPlainObject } from "../values/plain-object.js";
import { checkCall, checkOptions } from "./check-options.js";
import { inputError } from "./input-error.js";
import { type ExplainOptions, type ImportOptions, isShared, type QueryOptions, type RunLimits } from "./options.js";
import type { QueryResult } from "./query-result.js";
import { RowPipe, type RowStream } from "./row-stream.js";

/** What can be asked of a database, and of one of its transactions. A failure rejects with a `QueryError`. */
export interface Transaction {
  /** Runs each statement, all or nothing, and gives the result of the last. Nothing runs unless all of them check. */
  query(text: string, options?: QueryOptions): Promise<QueryResult>;
  /** As `query`, but gives the rows one by one and does not hold them. Another call meanwhile makes it hold the rest. */
  stream(text: string, options?: QueryOptions): RowStream;
  /** Checks a program once, to run it with many parameters. `minigql types` writes the type argument. */
  prepare<Query extends QueryTypes = UnknownQuery>(
    text: string,
    options?: Omit<QueryOptions, "params">,
  ): Promise<PreparedQuery<Query>>;
  /** The errors and warnings that show without running the program. */
  check(text: string, options?: QueryOptions): Promise<Diagnostic[]>;
  /** What a stage makes of the program, as text for people. Its layout may change. */
  explain(text: string, options?: ExplainOptions): Promise<string>;
  /** Adds the graph in a file, a folder, memory or a list of those, all or nothing. */
  import(inputs: GraphInput | readonly GraphInput[], options?: ImportOptions): Promise<{ warnings: Diagnostic[] }>;
  /** Writes the graph in the format that the extension names, or in place of the one at a `postgres://` URL. */
  export(path: string): Promise<{ warnings: Diagnostic[] }>;
  /** What `export` would write under this name, in memory. */
  serialize(name: string): Promise<Serialized>;
  schema(): Promise<SchemaReport>;
  /** A copy of these nodes, by default all, and of the edges among them. */
  subgraph(nodeIds?: Iterable<number>, options?: Pick<QueryOptions, "integers">): Promise<Subgraph>;
  /** The commands of the pg shell as functions on this graph. The limits are for each call. */
  pg(options?: RunLimits): Promise<PgGraph>;
}

/** Checks the arguments of each call, and hands it to the engine in its turn. */
export class Calls implements Transaction {
  readonly #turns: Turns;

  constructor(turns: Turns) {
    this.#turns = turns;
  }

  async query(text: string, given: QueryOptions = {}): Promise<QueryResult> {
    const options = checkCall("query", text, given);
    if (!isShared(options)) return this.#turns.take((engine) => engine.languages.query(engine, text, options));
    const parameters = parametersOf(options);
    return this.#turns.take((engine) => engine.query(text, options, parameters));
  }

  stream(text: string, given: QueryOptions = {}): RowStream {
    const pipe: RowPipe = new RowPipe((onRows) => {
      const options = checkCall("stream", text, given);
      const parameters = parametersOf(options);
      return this.#turns.take(
        (engine) =>
          isShared(options)
            ? engine.query(text, options, parameters, { onRows })
            : engine.languages.query(engine, text, options),
        pipe,
      );
    });
    return { head: () => pipe.head(), [Symbol.asyncIterator]: () => pipe[Symbol.asyncIterator]() };
  }

  prepare<Query extends QueryTypes>(text: string, options?: QueryOptions): Promise<PreparedQuery<Query>>;
  async prepare(text: string, given: QueryOptions = {}): Promise<PreparedQuery> {
    const options = checkCall("prepare", text, given);
    if (!isShared(options))
      throw inputError("InvalidArgument", "only MiniGQL and Cypher programs can be prepared", "use `query`");
    const program = new CheckedProgram(text, options);
    const run: PreparedQuery["run"] = async (params = {}, runOptions = {}) => {
      if (!isPlainObject(params)) throw inputError("InvalidArgument", "the parameters must be a plain object");
      const limits = checkOptions("run", runOptions);
      const parameters = parametersOf({ params, integers: options.integers });
      return withRecords(await this.#turns.take((engine) => program.run(engine, parameters, limits)));
    };
    return { ...(await this.#turns.take((engine) => program.describe(engine))), run };
  }

  async check(text: string, given: QueryOptions = {}): Promise<Diagnostic[]> {
    const options = checkCall("check", text, given);
    if (!isShared(options)) return this.#turns.take((engine) => engine.languages.check(engine, text, options));
    const parameters = parametersIfAny(options);
    return this.#turns.take((engine) => engine.check(text, options, parameters));
  }

  async explain(text: string, given: ExplainOptions = {}): Promise<string> {
    const options = checkCall("explain", text, given);
    if (!isShared(options)) return this.#turns.take((engine) => engine.languages.explain(engine, text, options));
    if (options.profile) {
      if ((options.stage ?? "plan") !== "plan")
        throw inputError("InvalidArgument", "only the stage `plan` has a profile");
      const values = parametersOf(options);
      return this.#turns.take((engine) => profile(engine, text, options, values));
    }
    const parameters = parametersIfAny(options);
    return this.#turns.take((engine) => explain(engine, text, options, parameters));
  }

  async import(
    inputs: GraphInput | readonly GraphInput[],
    given: ImportOptions = {},
  ): Promise<{ warnings: Diagnostic[] }> {
    this.#turns.admit();
    const [list, options] = [checkInputs(inputs), checkOptions("import", given)];
    return { warnings: await this.#turns.take((engine) => engine.import(list, options)) };
  }

  async export(path: string): Promise<{ warnings: Diagnostic[] }> {
    this.#turns.admit();
    if (!isPath(path)) throw inputError("InvalidArgument", "`export` takes the path of a file");
    return { warnings: await this.#turns.take((engine) => exportGraph(engine, path)) };
  }

  async serialize(name: string): Promise<Serialized> {
    this.#turns.admit();
    if (!isPath(name)) throw inputError("InvalidArgument", "`serialize` takes a file name, such as `graph.json`");
    return this.#turns.take(async (engine) =>
      (await import("../files/on-demand.js")).serialize(await engine.wholeGraph(), name),
    );
  }

  async schema(): Promise<SchemaReport> {
    return this.#turns.take((engine) => engine.describe());
  }

  async subgraph(nodeIds?: Iterable<number>, options: Pick<QueryOptions, "integers"> = {}): Promise<Subgraph> {
    const { integers = "number" } = checkOptions("subgraph", options);
    const ids = nodeIds === undefined ? undefined : listOfIds(nodeIds);
    return this.#turns.take((engine) => engine.subgraph(ids, integers));
  }

  async pg(given: RunLimits = {}): Promise<PgGraph> {
    this.#turns.admit();
    const options = checkOptions("pg", given);
    return (await import("../languages/pg-functions.js")).pgFunctions((work) => this.#turns.take(work), options);
  }
}

/** A program can be checked before its parameters are known. */
function parametersIfAny(options: QueryOptions): ParameterValues | undefined {
  const parameters = parametersOf(options);
  return parameters.size > 0 ? parameters : undefined;
}
