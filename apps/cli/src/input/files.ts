import { existsSync, readdirSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { closestName } from "@minigql/diagnostics/internal";
import { systemReason, UsageFault } from "../faults.js";

function stat(path: string): Stats {
  const entry = statSync(path);
  // While the last `stat` was of one of these, Node 20 follows no links to find a module.
  if (entry.isFIFO() || entry.isSocket()) statSync(process.execPath);
  return entry;
}

/** What is at a path, or nothing if it cannot be reached. */
export function entryAt(path: string): Stats | undefined {
  return existsSync(path) ? stat(path) : undefined;
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Why a path that the call names cannot be read. `advice` is the hint if no file nearby has a similar name. */
export function unreadable(path: string, error: unknown, advice?: string): UsageFault {
  const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
  const similar = isMissing ? closestName(basename(path), namesIn(dirname(path))) : undefined;
  const hint = similar === undefined ? advice : `did you mean \`${join(dirname(path), similar)}\`?`;
  const message = `cannot read \`${path}\`: ${systemReason(error)}`;
  return new UsageFault(isMissing ? "FileNotFound" : "FileNotReadable", message, hint);
}

export function requireEntry(path: string, advice?: string): Stats {
  try {
    return stat(path);
  } catch (error) {
    throw unreadable(path, error, advice);
  }
}
