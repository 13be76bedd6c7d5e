import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import type { Diagnostic } from "@minigql/diagnostics/internal";
import { diagnosticsOf } from "@minigql/diagnostics/internal";
import { sourcesBelow } from "@minigql/formats/internal";
import type { NamedGraph } from "@minigql/parser/internal";

/** A graph that a program names, as the disk has it now. */
export interface LocatedGraph extends NamedGraph {
  /** Absolute, as are the files. */
  readonly path: string;
  readonly files: readonly string[];
  /** Differs once any of the files has changed. */
  readonly stamp: string;
  /** Why it cannot be read. */
  readonly faults: readonly Diagnostic[];
}

const HINTS: ReadonlyMap<string, string> = new Map([
  ["FileNotFound", "the path starts at the program's folder"],
  ["FileAccessDenied", "give a path in the program's folder or the workspace, or add to the setting `allowRead`"],
]);

async function stampOf(file: string): Promise<string> {
  const entry = await stat(file).catch(() => undefined);
  return entry ? `${file} ${entry.ino} ${entry.size} ${entry.mtimeMs}` : file;
}

export async function locate(named: NamedGraph, folder: string, allowRead: readonly string[]): Promise<LocatedGraph> {
  const graph = { ...named, path: resolve(folder, named.path) };
  try {
    const files = (await sourcesBelow(folder, named.path, allowRead)).map(({ name }) => resolve(folder, name));
    const stamps = await Promise.all(files.map(stampOf));
    return { ...graph, files, stamp: stamps.join("\n"), faults: [] };
  } catch (error) {
    const faults = diagnosticsOf(error).map((fault) => ({ ...fault, hint: HINTS.get(fault.code) ?? fault.hint }));
    return { ...graph, files: [], stamp: JSON.stringify(faults), faults };
  }
}
