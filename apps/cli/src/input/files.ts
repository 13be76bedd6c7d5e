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

/** The hint of a file beside a missing one that has nearly its name. */
export function similarFile(path: string): string | undefined {
  const similar = closestName(basename(path), namesIn(dirname(path)));
  return similar === undefined ? undefined : `did you mean \`${join(dirname(path), similar)}\`?`;
}

/** Whether its name is that of a graph file, but for a Cypher script, which may be a program too. */
export function hasGraphName(path: string): boolean {
  return /\.(?:csv|tsv|json|graphml|gexf|gml|dot|gv|parquet|n4j|pg)(?:\.gz)?$/i.test(path);
}

export function isGraph(path: string): boolean {
  return hasGraphName(path) || entryAt(path)?.isDirectory() === true;
}

/** Why a path that the call names cannot be read. `advice` is the hint if no file nearby has a similar name. */
export function unreadable(path: string, error: unknown, advice?: string): UsageFault {
  const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
  const hint = (isMissing && similarFile(path)) || advice;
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
