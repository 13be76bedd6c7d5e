import type { Stats } from "node:fs";
import { lstat, realpath, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { Fault } from "@minigql/diagnostics";

/** SQLite opens or deletes whatever has the database's name with one of these endings. */
const COMPANIONS = ["-journal", "-wal"];

function ifAny(entry: Promise<Stats>): Promise<Stats | undefined> {
  return entry.catch(() => undefined);
}

/**
 * Rejects unless SQLite can use the path without harm to what is no regular file. The file is never opened here:
 * closing any descriptor of it would drop this process's locks.
 */
export async function requirePlace(path: string, mustExist: boolean): Promise<void> {
  const entry = await ifAny(stat(path));
  if (entry && !entry.isFile()) throw new Fault("FileNotReadable", "cannot open the database: it is not a file");
  if (!entry && mustExist) throw new Fault("FileNotFound", "cannot open the database: there is no such file");
  if (!entry && !(await ifAny(stat(dirname(path))))?.isDirectory())
    throw new Fault("FileNotWritable", "cannot create the database: its folder does not exist");
  const target = entry ? await realpath(path) : path;
  for (const companion of COMPANIONS.map((ending) => target + ending)) {
    if ((await ifAny(lstat(companion)))?.isFile() !== false) continue;
    const message = `cannot open the database: \`${companion}\` is not a regular file`;
    throw new Fault("FileNotReadable", message, "move it away, since the database needs that name");
  }
}
