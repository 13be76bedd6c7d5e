import { statSync } from "node:fs";
import { resolve } from "node:path";
import { Fault } from "@minigql/diagnostics";
import crc32 from "crc-32";
import { damaged, foreign, tooNew } from "../faults.js";
import { Connection } from "./connection.js";
import { Fairness, type Interrupt, patiently } from "./patience.js";
import { requirePlace } from "./place.js";

/** "MGQL" in ASCII. */
const APPLICATION_ID = 0x4d47514c;
const FORMAT_VERSION = 1;
/** Larger than the default, since each page costs a read when the file is opened. */
const PAGE_BYTES = 16_384;

const LAYOUT = `
  pragma file.application_id = ${APPLICATION_ID};
  pragma file.user_version = ${FORMAT_VERSION};
  create table file.head (seed integer not null, base integer not null, blocks integer not null, checksum integer not null);
  create table file.blocks (id integer primary key, checksum integer not null, data blob not null);
  insert into file.head values (0, 0, 0, 0);`;

/** A place in the chain of blocks. */
export interface Position {
  /** The checksum before the first block, drawn anew for each chain. */
  readonly seed: number;
  /** How many of the first blocks hold a whole graph. The others are the log. */
  readonly base: number;
  readonly blocks: number;
  readonly checksum: number;
}

export function startOf({ seed, base }: Position): Position {
  return { seed, base, blocks: 0, checksum: seed };
}

function after(position: Position, data: Buffer): Position {
  return { ...position, blocks: position.blocks + 1, checksum: crc32.buf(data, position.checksum) };
}

/** A chain of blocks in an SQLite file. Each checksum covers its block and all before it. */
export class BlockStore {
  private readonly connection = new Connection();
  private readonly fairness = new Fairness();
  private readonly path: string;

  constructor(
    path: string,
    private readonly busyTimeout: number,
  ) {
    this.path = resolve(path);
  }

  /** Makes the file if it is missing or empty, unless `readOnly`. */
  async open(readOnly: boolean): Promise<void> {
    const { connection } = this;
    await requirePlace(this.path, readOnly);
    await this.wait(() => connection.attach(this.path));
    // SQLite can still undo the commit of a killed writer, which a descriptor opened for reading could not.
    await this.wait(() => connection.execute(`pragma query_only = ${readOnly}; pragma file.synchronous = extra`));
    if (!(await this.reading(() => this.identify() === "blank"))) return;
    if (readOnly) throw new Fault("NotADatabase", "the file is empty, and so not a minigql database");
    await this.wait(() => connection.execute(`pragma file.page_size = ${PAGE_BYTES}; pragma file.auto_vacuum = full`));
    await this.lock();
    if (this.identify() === "blank") connection.execute(LAYOUT);
    await this.commit();
  }

  /** Runs `read` while no writer can commit. */
  reading<Result>(read: () => Result, interrupt?: Interrupt): Promise<Result> {
    return this.wait(() => {
      try {
        this.connection.execute("begin; pragma file.schema_version");
        return read();
      } finally {
        this.connection.rollback();
      }
    }, interrupt);
  }

  /** Becomes the one writer, until `commit` or `unlock`. Others can still read. */
  async lock(interrupt?: Interrupt): Promise<void> {
    await this.fairness.beforeLocking();
    await this.wait(() => this.connection.execute("begin immediate"), interrupt);
  }

  async commit(): Promise<void> {
    await this.wait(() => this.connection.execute("commit"));
    this.fairness.noteReleased();
  }

  unlock(): void {
    this.connection.rollback();
    this.fairness.noteReleased();
  }

  close(): void {
    this.connection.close();
  }

  /** Throws unless the file is ours, or has nothing in it. */
  identify(): "ours" | "blank" {
    const [id, version, pageSize, pages] = ["application_id", "user_version", "page_size", "page_count"].map((name) =>
      this.connection.pragma(name),
    );
    // SQLite reads a file of one byte as empty, and fills up a last page with zeros.
    const hasWholePages = (statSync(this.path, { throwIfNoEntry: false })?.size ?? 0) % pageSize === 0;
    if (id === 0 && version === 0 && pages <= 1 && hasWholePages) return "blank";
    if (id !== APPLICATION_ID) throw foreign();
    if (version > FORMAT_VERSION) throw tooNew(version, FORMAT_VERSION);
    if (version < 1) throw damaged("it has no format version");
    if (!hasWholePages) throw damaged("it ends inside a page");
    return "ours";
  }

  /** The end of the chain. */
  head(): Position {
    const row = this.connection.firstRow("select seed, base, blocks, checksum from file.head");
    if (!row?.every(Number.isInteger)) throw damaged("its head is missing");
    const [seed, base, blocks, checksum] = row as number[];
    return { seed, base, blocks, checksum };
  }

  /** The blocks after `from`, each with the position that it leads to. */
  *blocksBetween(from: Position, head: Position): Iterable<readonly [Buffer, Position]> {
    let position = from;
    while (position.blocks < head.blocks) {
      const id = position.blocks + 1;
      const [checksum, data] =
        this.connection.firstRow("select checksum, data from file.blocks where id = ?", id) ?? [];
      if (!Buffer.isBuffer(data)) throw damaged(`block ${id} is missing`);
      position = after(position, data);
      if (position.checksum !== checksum) throw damaged(`block ${id} does not match its checksum`);
      yield [data, position];
    }
    if (position.checksum !== head.checksum) throw damaged("its head does not match its blocks");
  }

  /** Drops every block, and gives the start of a new chain. */
  restart(): Position {
    this.connection.run("delete from file.blocks");
    const seed = (Math.random() * 2 ** 32) | 0;
    return { seed, base: 0, blocks: 0, checksum: seed };
  }

  append(end: Position, data: Buffer): Position {
    const next = after(end, data);
    this.connection.run("insert into file.blocks values (?, ?, ?)", next.blocks, next.checksum, data);
    return next;
  }

  setHead({ seed, base, blocks, checksum }: Position): void {
    this.connection.run(
      "update file.head set seed = ?, base = ?, blocks = ?, checksum = ?",
      seed,
      base,
      blocks,
      checksum,
    );
  }

  private wait<Result>(attempt: () => Result, interrupt?: Interrupt): Promise<Result> {
    return patiently(attempt, this.busyTimeout, interrupt);
  }
}
