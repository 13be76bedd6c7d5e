import type { Diagnostic } from "@minigql/diagnostics";
import { Exporter } from "@minigql/graph";
import { copySubgraph, describeSchema, type SchemaReport, type Subgraph } from "./describe.js";
import { Engine, type QueryResult } from "./engine.js";
import { exportFile, importFiles } from "./files.js";
import { inputError } from "./input-error.js";
import { checkCall, type ExplainOptions, type QueryOptions } from "./options.js";
import type { ProcedureDefinition } from "./procedures/definition.js";
import { UserProcedure } from "./procedures/user-procedure.js";

/** A graph and the queries on it. Calls that overlap take their turns. A failure rejects with a `QueryError`. */
export interface Database {
  /** Runs each statement, all or nothing, and gives the result of the last. Nothing runs unless all of them check. */
  query(text: string, options?: QueryOptions): Promise<QueryResult>;
  /** The errors and warnings that show without running the program. */
  check(text: string, options?: QueryOptions): Promise<Diagnostic[]>;
  /** What a stage makes of the program, as text for people. Its layout may change. */
  explain(text: string, options?: ExplainOptions): Promise<string>;
  /** Adds the graph in a file, a folder or a list of them, all or nothing. */
  import(paths: string | readonly string[]): Promise<{ warnings: Diagnostic[] }>;
  /** Writes the graph in the format that the extension names. */
  export(path: string): Promise<{ warnings: Diagnostic[] }>;
  schema(): Promise<SchemaReport>;
  /** A copy of these nodes, by default all, and of the edges among them. */
  subgraph(nodeIds?: Iterable<number>, options?: Pick<QueryOptions, "integers">): Promise<Subgraph>;
  /** Makes a function callable with `call`. It replaces an earlier one of that name. */
  defineProcedure(definition: ProcedureDefinition): void;
  /** Waits for the calls before it, and frees the graph. */
  close(): Promise<void>;
}

class MemoryDatabase implements Database {
  #engine: Engine | undefined = new Engine();
  #lastTurn: Promise<unknown> = Promise.resolve();

  async query(text: string, options: QueryOptions = {}): Promise<QueryResult> {
    checkCall(text, options);
    return this.#inTurn((engine) => engine.query(text, options));
  }

  async check(text: string, options: QueryOptions = {}): Promise<Diagnostic[]> {
    checkCall(text, options);
    return this.#inTurn((engine) => engine.check(text, options));
  }

  async explain(text: string, options: ExplainOptions = {}): Promise<string> {
    checkCall(text, options);
    return this.#inTurn((engine) => engine.explain(text, options));
  }

  async import(paths: string | readonly string[]): Promise<{ warnings: Diagnostic[] }> {
    return { warnings: await this.#inTurn(({ graph }) => importFiles(graph, paths)) };
  }

  async export(path: string): Promise<{ warnings: Diagnostic[] }> {
    return { warnings: await this.#inTurn(({ graph }) => exportFile(graph, path)) };
  }

  async schema(): Promise<SchemaReport> {
    return this.#inTurn(({ graph }) => describeSchema(graph));
  }

  async subgraph(
    nodeIds?: Iterable<number>,
    { integers = "number" }: Pick<QueryOptions, "integers"> = {},
  ): Promise<Subgraph> {
    return this.#inTurn(({ graph }) => copySubgraph(graph, nodeIds, new Exporter(graph, integers)));
  }

  defineProcedure(definition: ProcedureDefinition): void {
    const procedure = new UserProcedure(definition);
    this.#open().procedures.set(procedure.name, procedure);
  }

  async close(): Promise<void> {
    this.#engine = undefined;
    await this.#lastTurn;
  }

  #open(): Engine {
    if (!this.#engine) throw inputError("DatabaseClosed", "the database has been closed");
    return this.#engine;
  }

  #inTurn<Result>(work: (engine: Engine) => Result | Promise<Result>): Promise<Result> {
    const engine = this.#open();
    if (engine.isInProcedure)
      throw inputError("InvalidArgument", "a procedure cannot use the database that is waiting for it");
    const turn = this.#lastTurn.then(() => work(engine));
    this.#lastTurn = turn.then(forget, forget);
    return turn;
  }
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
