import { Engine } from "../engine/engine.js";
import { isPath } from "../files/inputs.js";
import type { ProcedureDefinition } from "../procedures/definition.js";
import { UserProcedure } from "../procedures/user-procedure.js";
import { isServerUrl } from "../remote/url.js";
import { Callbacks } from "../transactions/callbacks.js";
import { Store } from "../transactions/store.js";
import { refuseProcedure, Turns } from "../transactions/turns.js";
import { Calls, type Transaction } from "./calls.js";
import { checkOptions } from "./check-options.js";
import { inputError } from "./input-error.js";
import type { OpenOptions } from "./options.js";

/** A graph and the queries on it. Calls that overlap take their turns. A failure rejects with a `QueryError`. */
export interface Database extends Transaction {
  /** Keeps all that the callback does through `tx`, or if it throws, nothing. Other calls wait meanwhile. */
  transaction<Result>(callback: (tx: Transaction) => Result | Promise<Result>): Promise<Result>;
  /** Whether a transaction is open, such as one that the statement `begin` has started. */
  readonly inTransaction: boolean;
  /** Writes the graph, as of the last commit, to another database file. */
  backup(path: string): Promise<void>;
  /** Makes a function callable with `call`. It replaces an earlier one of that name. */
  defineProcedure(definition: ProcedureDefinition): void;
  /** Waits for the calls before it, rolls back an open transaction, and frees the graph and the file. */
  close(): Promise<void>;
  /** @internal Removes the file if nothing has ever been stored in it, and tells whether it did. `close` must follow. */
  removeUntouchedFile(): Promise<boolean>;
}

/** Who may call a database, and when. */
class Door {
  readonly callbacks = new Callbacks();
  closing?: Promise<void>;

  constructor(readonly engine: Engine) {}

  requireOpen(): void {
    if (this.closing) throw inputError("DatabaseClosed", "the database has been closed");
  }

  refuseFromInside(): void {
    refuseProcedure(this.engine);
    this.callbacks.refuseFromInside();
  }
}

class OpenDatabase extends Calls implements Database {
  readonly #door: Door;
  readonly #turns: Turns;

  constructor(engine: Engine) {
    const door = new Door(engine);
    const turns = new Turns(engine, () => {
      door.requireOpen();
      door.refuseFromInside();
    });
    super(turns);
    this.#door = door;
    this.#turns = turns;
  }

  get inTransaction(): boolean {
    return this.#door.engine.store.inTransaction;
  }

  async transaction<Result>(callback: (tx: Transaction) => Result | Promise<Result>): Promise<Result> {
    if (typeof callback !== "function") throw inputError("InvalidArgument", "`transaction` takes a function");
    return this.#turns.take((engine) => this.#door.callbacks.run(engine, callback));
  }

  async backup(path: string): Promise<void> {
    if (!isPath(path)) throw inputError("InvalidArgument", "`backup` takes the path of a file");
    await this.#turns.take(async (engine) => {
      if (!engine.store.inTransaction) return engine.disk.writeDatabase(path, await engine.wholeGraph());
      const hint = "end it with `commit` or `rollback` first";
      throw inputError("InvalidTransaction", "cannot make a backup while a transaction is open", hint);
    });
  }

  defineProcedure(definition: ProcedureDefinition): void {
    this.#door.requireOpen();
    this.#door.engine.procedures.define(new UserProcedure(definition));
  }

  async removeUntouchedFile(): Promise<boolean> {
    return this.#turns.take(({ store }) => store.removeUntouchedFile());
  }

  async close(): Promise<void> {
    const door = this.#door;
    door.refuseFromInside();
    door.closing ??= this.#turns.finish().then(() => door.engine.close());
    await door.closing;
  }
}

/**
 * Opens the graph in a database file, which is made if it is missing, or at a `postgres://` URL. Without a path, the
 * graph is in memory only.
 */
export async function open(path?: string, options: OpenOptions = {}): Promise<Database> {
  if (path !== undefined && !isPath(path))
    throw inputError(
      "InvalidArgument",
      "`open` takes the path of a database file, a URL, or nothing for a graph in memory",
    );
  const checked = checkOptions("open", options);
  if (path === undefined) {
    if (checked.readOnly) throw inputError("InvalidArgument", "only a file can be opened read-only");
    return new OpenDatabase(new Engine());
  }
  if (isServerUrl(path)) return new OpenDatabase(await (await import("#remote")).connect(path, checked));
  if (/^[a-z][\w+]+:\/\//i.test(path))
    throw inputError(
      "InvalidArgument",
      "a database is a file, or a graph at a `postgres://` URL",
      "no other URL can be opened",
    );
  const store = new Store(undefined, await (await import("#storage")).openFile(path, checked));
  try {
    await store.refresh();
  } catch (error) {
    store.close();
    throw error;
  }
  return new OpenDatabase(new Engine(store));
}
