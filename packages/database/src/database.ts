import type { Diagnostic } from "@minigql/diagnostics";
import type { PgGraph } from "@minigql/dialect-pg";
import { Exporter } from "@minigql/graph";
import { copySubgraph, describeSchema, listOfIds, type SchemaReport, type Subgraph } from "./describe.js";
import { Engine, type QueryResult } from "./engine.js";
import type { Serialized } from "./files/export.js";
import { checkInputs, type GraphInput, isPath } from "./files/inputs.js";
import { inputError } from "./input-error.js";
import { Languages } from "./languages/languages.js";
import {
  checkCall,
  checkOptions,
  type ExplainOptions,
  type ImportOptions,
  isPlainObject,
  isShared,
  type QueryOptions,
  type RunLimits,
} from "./options.js";
import { CheckedProgram } from "./prepared/checked-program.js";
import { type PreparedQuery, type QueryTypes, type UnknownQuery, withRecords } from "./prepared/prepared-query.js";
import type { ProcedureDefinition } from "./procedures/definition.js";
import { ProcedureRegistry } from "./procedures/registry.js";
import { UserProcedure } from "./procedures/user-procedure.js";
import { RowPipe, type RowStream } from "./row-stream.js";
import { type ParameterValues, parametersOf } from "./values/from-javascript.js";

/** A graph and the queries on it. Calls that overlap take their turns. A failure rejects with a `QueryError`. */
export interface Database {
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
  /** Writes the graph in the format that the extension names. */
  export(path: string): Promise<{ warnings: Diagnostic[] }>;
  /** What `export` would write under this name, in memory. */
  serialize(name: string): Promise<Serialized>;
  schema(): Promise<SchemaReport>;
  /** A copy of these nodes, by default all, and of the edges among them. */
  subgraph(nodeIds?: Iterable<number>, options?: Pick<QueryOptions, "integers">): Promise<Subgraph>;
  /** The commands of the pg shell as functions on this graph. The limits are for each call. */
  pg(options?: RunLimits): Promise<PgGraph>;
  /** Makes a function callable with `call`. It replaces an earlier one of that name. */
  defineProcedure(definition: ProcedureDefinition): void;
  /** Waits for the calls before it, and frees the graph. */
  close(): Promise<void>;
}

class MemoryDatabase implements Database {
  readonly #procedures = new ProcedureRegistry();
  #engine: Engine | undefined = new Engine(this.#procedures);
  readonly #languages = new Languages();
  #lastTurn: Promise<unknown> = Promise.resolve();
  #lastStream?: RowPipe;

  async query(text: string, given: QueryOptions = {}): Promise<QueryResult> {
    const options = checkCall("query", text, given);
    if (!isShared(options)) return this.#inTurn((engine) => this.#languages.query(engine, text, options));
    const parameters = parametersOf(options);
    return this.#inTurn((engine) => engine.query(text, options, parameters));
  }

  stream(text: string, given: QueryOptions = {}): RowStream {
    const pipe: RowPipe = new RowPipe((onRows) => {
      const options = checkCall("stream", text, given);
      const parameters = parametersOf(options);
      const result = this.#inTurn((engine) =>
        isShared(options)
          ? engine.query(text, options, parameters, { onRows })
          : this.#languages.query(engine, text, options),
      );
      this.#lastStream = pipe;
      return result;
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
      return withRecords(await this.#inTurn((engine) => program.run(engine, parameters, limits)));
    };
    return { ...(await this.#inTurn((engine) => program.describe(engine))), run };
  }

  async check(text: string, given: QueryOptions = {}): Promise<Diagnostic[]> {
    const options = checkCall("check", text, given);
    if (!isShared(options)) return this.#inTurn((engine) => this.#languages.check(engine, text, options));
    const parameters = parametersIfAny(options);
    return this.#inTurn((engine) => engine.check(text, options, parameters));
  }

  async explain(text: string, given: ExplainOptions = {}): Promise<string> {
    const options = checkCall("explain", text, given);
    if (!isShared(options)) return this.#inTurn((engine) => this.#languages.explain(engine, text, options));
    if (options.profile) {
      if ((options.stage ?? "plan") !== "plan")
        throw inputError("InvalidArgument", "only the stage `plan` has a profile");
      const values = parametersOf(options);
      return this.#inTurn((engine) => engine.profile(text, options, values));
    }
    const parameters = parametersIfAny(options);
    return this.#inTurn((engine) => engine.explain(text, options, parameters));
  }

  async import(
    inputs: GraphInput | readonly GraphInput[],
    given: ImportOptions = {},
  ): Promise<{ warnings: Diagnostic[] }> {
    this.#open();
    const [list, options] = [checkInputs(inputs), checkOptions("import", given)];
    return { warnings: await this.#inTurn((engine) => engine.import(list, options)) };
  }

  async export(path: string): Promise<{ warnings: Diagnostic[] }> {
    this.#open();
    if (!isPath(path)) throw inputError("InvalidArgument", "`export` takes the path of a file");
    return { warnings: await this.#inTurn((engine) => engine.export(path)) };
  }

  async serialize(name: string): Promise<Serialized> {
    this.#open();
    if (!isPath(name)) throw inputError("InvalidArgument", "`serialize` takes a file name, such as `graph.json`");
    return this.#inTurn(async ({ graph }) => (await import("./files/on-demand.js")).serialize(graph, name));
  }

  async schema(): Promise<SchemaReport> {
    return this.#inTurn(({ graph }) => describeSchema(graph));
  }

  async subgraph(nodeIds?: Iterable<number>, options: Pick<QueryOptions, "integers"> = {}): Promise<Subgraph> {
    const { integers = "number" } = checkOptions("subgraph", options);
    const ids = nodeIds === undefined ? undefined : listOfIds(nodeIds);
    return this.#inTurn(({ graph }) => copySubgraph(graph, ids, new Exporter(graph, integers)));
  }

  async pg(given: RunLimits = {}): Promise<PgGraph> {
    this.#open();
    const options = checkOptions("pg", given);
    return (await import("./languages/pg-functions.js")).pgFunctions((work) => this.#inTurn(work), options);
  }

  defineProcedure(definition: ProcedureDefinition): void {
    this.#open().procedures.define(new UserProcedure(definition));
  }

  async close(): Promise<void> {
    this.#refuseProcedure();
    this.#engine = undefined;
    this.#lastStream?.hurry();
    await this.#lastTurn;
  }

  #open(): Engine {
    if (!this.#engine) throw inputError("DatabaseClosed", "the database has been closed");
    return this.#engine;
  }

  #refuseProcedure(): void {
    if (this.#procedures.isInProcedure)
      throw inputError("InvalidArgument", "a procedure cannot use the database that is waiting for it");
  }

  #inTurn<Result>(work: (engine: Engine) => Result | Promise<Result>): Promise<Result> {
    const engine = this.#open();
    this.#refuseProcedure();
    this.#lastStream?.hurry();
    this.#lastStream = undefined;
    const turn = this.#lastTurn.then(() => work(engine));
    this.#lastTurn = turn.then(forget, forget);
    return turn;
  }
}

/** A program can be checked before its parameters are known. */
function parametersIfAny(options: QueryOptions): ParameterValues | undefined {
  const parameters = parametersOf(options);
  return parameters.size > 0 ? parameters : undefined;
}

/** The next turn needs neither the result of this one nor its error, which its own caller gets. */
function forget(): void {}

/** Opens an empty graph in memory. */
export function open(): Promise<Database>;
export async function open(path?: unknown): Promise<Database> {
  if (path === undefined) return new MemoryDatabase();
  throw inputError(
    "InvalidArgument",
    "`open` takes no argument, as a graph lives in memory",
    "read files with `import`, and write them with `export`",
  );
}
