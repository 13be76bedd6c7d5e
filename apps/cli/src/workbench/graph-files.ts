import { readFile } from "node:fs/promises";
import { basename, dirname, relative, resolve, sep } from "node:path";
import type { Database } from "@minigql/database";
import { hasDatabaseName } from "@minigql/database/internal";
import { findSources } from "@minigql/formats";
import type { Invocation } from "../commands/command.js";
import { entryAt } from "../input/files.js";
import { Graphs } from "../input/graph.js";

export interface GraphFile {
  readonly name: string;
  readonly content: Uint8Array;
  readonly incidental?: boolean;
}

/** The deepest folder that holds them all. The page learns nothing of what is above it. */
function commonFolder(paths: readonly string[]): string {
  let folder = dirname(resolve(paths[0]));
  const isOutside = (path: string): boolean => relative(folder, path).split(sep)[0] === "..";
  while (paths.some(isOutside)) folder = dirname(folder);
  return folder;
}

/** The page cannot open a database file, and a pipe has been read to its end. */
function needsCopy(path: string): boolean {
  const entry = entryAt(path);
  return hasDatabaseName(path) || (entry !== undefined && !entry.isFile() && !entry.isDirectory());
}

async function copyOf(db: Database, path: string): Promise<GraphFile[]> {
  return (await db.serialize(`${basename(path)}.json`)).files;
}

async function originals(paths: readonly string[], graphs: Graphs): Promise<GraphFile[]> {
  const folder = commonFolder(paths);
  const files: GraphFile[] = [];
  for (const { name, incidental } of await findSources(paths)) {
    if (incidental && graphs.hasSkipped(name)) continue;
    files.push({ name: relative(folder, name).replaceAll(sep, "/"), content: await readFile(name), incidental });
  }
  return files;
}

/**
 * The files from which the page builds the graph of `--graph` or `--db`, or nothing once a fault has been reported.
 * Loading it here first tells which files of a folder belong to it.
 */
export async function graphFiles(invocation: Invocation): Promise<GraphFile[] | undefined> {
  const paths = invocation.flags.all("graph");
  const graphs = new Graphs(invocation, "look");
  try {
    const db = await graphs.openFor();
    if (!db) return undefined;
    const copied = invocation.flags.get("db") ?? paths.find(needsCopy);
    if (copied !== undefined) return await copyOf(db, copied);
    return paths.length > 0 ? await originals(paths, graphs) : [];
  } finally {
    await graphs.close();
  }
}
