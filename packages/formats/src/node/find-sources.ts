import { readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { didYouMean, Fault } from "@minigql/diagnostics";
import { located, NotGraphData } from "../faults.js";
import type { Source } from "../source.js";
import { fileSource, pipeSource } from "./file-source.js";
import { systemCode, systemFault } from "./system-fault.js";

function unreadEntry(name: string, isFolder: boolean): Source {
  return {
    name,
    open() {
      throw new NotGraphData(isFolder ? "folders within a folder are not read" : "it is not a regular file");
    },
  };
}

async function folderSources(folder: string): Promise<Source[]> {
  const names = (await readdir(folder)).filter((name) => !name.startsWith(".")).sort();
  if (names.length === 0) throw new Fault("UnknownFormat", "the folder is empty");
  const sources: Source[] = [];
  for (const path of names.map((name) => join(folder, name))) {
    // A broken link counts as a file, so that it is reported if its name says that it is graph data.
    const entry = await stat(path).catch(() => undefined);
    const source = !entry || entry.isFile() ? fileSource(path) : unreadEntry(path, entry.isDirectory());
    sources.push({ ...source, size: entry?.isFile() ? entry.size : 0, incidental: true });
  }
  return sources;
}

async function sourcesAt(path: string): Promise<Source[]> {
  try {
    const entry = await stat(path);
    if (entry.isDirectory()) return await folderSources(path);
    return [entry.isFile() ? { ...fileSource(path), size: entry.size } : pipeSource(path)];
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw located(systemFault(error, "read"), { file: path });
    const hint = didYouMean(basename(path), await readdir(dirname(path)).catch(() => []));
    throw located(new Fault("FileNotFound", "there is no such file or folder", hint), { file: path });
  }
}

/**
 * The files at these paths, each once. A folder stands for the files directly in it, by name and without hidden
 * ones. Rejects with a `QueryError` if a path cannot be read.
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
