import { Fault } from "@minigql/diagnostics";

export function damaged(detail: string): Fault {
  return new Fault(
    "DamagedFile",
    `the database is damaged or cut short: ${detail}`,
    "restore it from a backup; it has not been changed",
  );
}

export function foreign(): Fault {
  return new Fault(
    "NotADatabase",
    "this is not a minigql database",
    "it has not been changed; a graph in another format is imported, as with `--graph`",
  );
}

export function tooNew(version: number, known: number): Fault {
  return new Fault(
    "NewerFormat",
    `the database has format version ${version}, and this release reads up to version ${known}`,
    "upgrade minigql",
  );
}

export function busy(timeout: number): Fault {
  return new Fault(
    "DatabaseBusy",
    `the database is busy: another connection has held it for more than ${timeout} ms`,
    "try again, or wait longer with `busyTimeout` or `--busy-timeout`",
  );
}

export function readOnly(): Fault {
  return new Fault("ReadOnlyDatabase", "cannot change the database: it was opened read-only");
}

function unwritable(reason: string, hint: string): Fault {
  return new Fault("FileNotWritable", `cannot write the database: ${reason}`, hint);
}

const AS_IT_WAS = "the database is as it was before";

function sqliteCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" && code.startsWith("SQLITE_") ? code.slice("SQLITE_".length) : undefined;
}

export function isBusy(error: unknown): boolean {
  return sqliteCode(error)?.startsWith("BUSY") === true;
}

/** An error of SQLite in a user's words. Any other comes back as it is. */
export function explained(error: unknown): unknown {
  const code = sqliteCode(error);
  if (code === undefined) return error;
  const { message } = error as Error;
  if (code === "NOTADB") return foreign();
  if (code === "FULL") return unwritable("the disk is full", `free some space; ${AS_IT_WAS}`);
  if (code === "TOOBIG") return unwritable("a value is too large", AS_IT_WAS);
  if (code === "READONLY_DBMOVED") return unwritable("its file has been moved or deleted", "open it again");
  if (/^(?:READONLY|PERM)/.test(code))
    return unwritable("permission denied", "both the file and its folder must be writable");
  if (code.startsWith("CANTOPEN"))
    return new Fault("FileNotReadable", "cannot open the database", "check the permissions of the file and its folder");
  if (/^IOERR_(?:WRITE|FSYNC|DIR_FSYNC|TRUNCATE)$/.test(code))
    return unwritable("the disk is full or failing, or the file is at its greatest size", AS_IT_WAS);
  if (/^(?:IOERR|NOMEM)/.test(code)) return new Fault("FileNotReadable", `cannot read the database: ${message}`);
  return damaged(code.startsWith("CORRUPT") ? "its pages do not fit together" : message);
}
