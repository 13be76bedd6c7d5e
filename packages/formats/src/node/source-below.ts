import { realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { Fault } from "@minigql/diagnostics";
import { pathOf } from "../sources/location.js";
import type { Source } from "../sources/source.js";
import { fileSource } from "./file-source.js";
import { folderSources } from "./find-sources.js";
import { systemFault } from "./system-fault.js";

const HINT = "give a path in or below the folder, or allow another with `--allow-read` or the option `allowRead`";

function isBelow(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

/** The real path, if it lies within one of the folders. Relative paths start at the first. */
async function allowedPath(folders: readonly string[], name: string, subject: string): Promise<string> {
  const outside = new Fault("FileAccessDenied", `cannot read ${subject}: it is outside the allowed folder`, HINT);
  const written = resolve(folders[0], name);
  // This comes before any look at the disk, so that the answer does not tell which files exist elsewhere.
  if (!folders.some((folder) => isBelow(resolve(folder), written))) throw outside;
  const path = await realpath(written);
  for (const folder of folders) if (isBelow(await realpath(folder).catch(() => resolve(folder)), path)) return path;
  throw outside;
}

/** The file that a query names by a relative path or a `file:///` URL. A `Fault` unless it lies within the folders. */
export async function sourceBelow(folder: string, location: string, others: readonly string[] = []): Promise<Source> {
  const [name, subject] = [pathOf(location, HINT), `\`${location}\``];
  try {
    const path = await allowedPath([folder, ...others], name, subject);
    if (!(await stat(path)).isFile()) throw new Fault("FileNotReadable", `cannot read ${subject}: it is not a file`);
    return fileSource(path, name);
  } catch (error) {
    throw systemFault(error, "read", subject);
  }
}

/** As `sourceBelow`, but a folder stands for its files. Each is named by its path from `folder`. */
export async function sourcesBelow(folder: string, name: string, others: readonly string[] = []): Promise<Source[]> {
  const [folders, subject] = [[folder, ...others], `\`${name}\``];
  try {
    const path = await allowedPath(folders, name, subject);
    const entry = await stat(path);
    if (entry.isFile()) return [{ ...fileSource(path, name), size: entry.size }];
    if (!entry.isDirectory()) throw new Fault("FileNotReadable", `cannot read ${subject}: it is not a file`);
    const sources = (await folderSources(path)).map((source) => ({
      ...source,
      name: join(name, relative(path, source.name)),
    }));
    for (const source of sources) await allowedPath(folders, source.name, `\`${source.name}\``);
    return sources;
  } catch (error) {
    throw systemFault(error, "read", subject);
  }
}
