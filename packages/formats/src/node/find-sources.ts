import { readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { didYouMean, Fault } from "@minigql/diagnostics";
import { located, NotGraphData } from "../faults.js";
import { ROLES as PG_ROLES } from "../formats/pg/files.js";
import { pathForRole, splitFileName } from "../sources/file-names.js";
import type { Source } from "../sources/source.js";
import { fileSource, pipeSource } from "./file-source.js";
import { systemCode, systemFault } from "./system-fault.js";

/** The files that are written for a name such as `x.csv`, by its extension. */
const ROLES_BY_EXTENSION: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ["csv", ["nodes", "edges"]],
  ["pg", PG_ROLES],
]);

function unreadEntry(name: string, reason: string): Source {
  return {
    name,
    open() {
      throw new NotGraphData(reason);
    },
  };
}

export async function folderSources(folder: string): Promise<Source[]> {
  const sources: Source[] = [];
  const pending = [folder];
  for (const current of pending) {
    const entries = (await readdir(current, { withFileTypes: true })).filter(({ name }) => !name.startsWith("."));
    for (const found of entries.sort((one, other) => (one.name < other.name ? -1 : 1))) {
      const path = join(current, found.name);
      if (found.isDirectory() && found.name !== "node_modules") {
        pending.push(path);
        continue;
      }
      // A broken link counts as a file, so that it is reported if its name says that it is graph data.
      const entry = await stat(path).catch(() => undefined);
      const reason = entry?.isDirectory() ? "it is a link to a folder, or holds packages" : "it is not a regular file";
      const source = !entry || entry.isFile() ? fileSource(path) : unreadEntry(path, reason);
      sources.push({ ...source, size: entry?.isFile() ? entry.size : 0, incidental: true });
    }
  }
  if (sources.length === 0) throw new Fault("UnknownFormat", "the folder is empty");
  return sources;
}

/** The several files that were written under one name, if they are all there. */
async function sourcesWrittenAs(path: string): Promise<Source[] | undefined> {
  const paths = ROLES_BY_EXTENSION.get(splitFileName(path).extension)?.map((role) => pathForRole(path, role));
  const sources = paths?.map(async (path) => ({ ...fileSource(path), size: (await stat(path)).size }));
  return sources && Promise.all(sources).catch(() => undefined);
}

async function sourcesAt(path: string): Promise<Source[]> {
  try {
    const entry = await stat(path);
    if (entry.isDirectory()) return await folderSources(path);
    return [entry.isFile() ? { ...fileSource(path), size: entry.size } : pipeSource(path)];
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw located(systemFault(error, "read"), { file: path });
    const several = await sourcesWrittenAs(path);
    if (several) return several;
    const hint = didYouMean(basename(path), await readdir(dirname(path)).catch(() => []));
    throw located(new Fault("FileNotFound", "there is no such file or folder", hint), { file: path });
  }
}

/**
 * The files at these paths, each once. A folder stands for the files in and below it, by name and without hidden
 * ones, and a name such as `x.csv` for the files that `writeGraph` makes of it. Rejects with a `QueryError` if a path cannot be read.
 */
export async function findSources(paths: readonly string[]): Promise<Source[]> {
  const found = new Map<string, Source>();
  for (const path of paths) {
    for (const source of await sourcesAt(path)) {
      const identity = await realpath(source.name).catch(() => source.name);
      if (!found.has(identity) || !source.incidental) found.set(identity, source);
    }
  }
  return [...found.values()];
}
