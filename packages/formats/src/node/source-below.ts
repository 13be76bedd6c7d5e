import { realpath, stat } from "node:fs/promises";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { Fault } from "@minigql/diagnostics";
import type { Source } from "../source.js";
import { fileSource } from "./file-source.js";
import { systemFault } from "./system-fault.js";

const HINT = "put the file in or below the folder, and give its path from there, as in `file:///people.csv`";

/** As in Neo4j, the root of a `file:` URL is the allowed folder. */
function pathOf(location: string): string {
  // A single letter before the colon is a Windows drive.
  const scheme = /^([a-z][a-z\d+.-]+):/i.exec(location)?.[1];
  if (scheme === undefined) return location;
  const path = /^file:(?:\/\/(?:localhost)?\/+|\/(?!\/)|(?!\/))(.*)$/is.exec(location)?.[1];
  if (path === undefined) {
    throw new Fault("FileAccessDenied", `cannot read \`${location}\`: only local files can be read`, HINT);
  }
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function isBelow(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

/** The file that a query names by a relative path or a `file:///` URL. A `Fault` unless it lies within the folder. */
export async function sourceBelow(folder: string, location: string): Promise<Source> {
  const name = pathOf(location);
  const subject = `\`${location}\``;
  const outside = new Fault("FileAccessDenied", `cannot read ${subject}: it is outside the allowed folder`, HINT);
  // This comes before any look at the disk, so that the answer does not tell which files exist elsewhere.
  if (!isBelow(resolve(folder), resolve(folder, name))) throw outside;
  try {
    const path = await realpath(resolve(folder, name));
    if (!isBelow(await realpath(folder), path)) throw outside;
    if (!(await stat(path)).isFile()) throw new Fault("FileNotReadable", `cannot read ${subject}: it is not a file`);
    return fileSource(path, name);
  } catch (error) {
    throw systemFault(error, "read", subject);
  }
}
