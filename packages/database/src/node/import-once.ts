import { basename, resolve } from "node:path";
import { type Diagnostic, diagnose, Fault, type Problem, QueryError } from "@minigql/diagnostics";
import type { Imported } from "../files/import.js";
import type { InputFile } from "../files/inputs.js";

/** Database files hold the list of imports in a note of this name. */
const IMPORTS = "imports";

/** A file that has been imported. Its place is a digest too, so that a database tells nothing of its maker's folders. */
interface Entry {
  readonly name: string;
  readonly content: string;
  readonly place?: string;
}

async function digest(chunks: Iterable<string> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = (await import("node:crypto")).createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("base64");
}

function about(file: InputFile, problem: Problem, severity: Diagnostic["severity"] = "warning"): Diagnostic {
  return { ...diagnose("input", problem, undefined, severity), file: file.name };
}

async function entryOf(file: InputFile): Promise<Entry> {
  try {
    // A pipe has no size, and one name for whatever comes through it.
    const place = file.size === undefined ? undefined : await digest([resolve(file.name)]);
    return { name: basename(file.name), content: await digest(file.open()), place };
  } catch (error) {
    throw error instanceof Fault ? new QueryError([about(file, error, "error")]) : error;
  }
}

/** Throws if the graph holds an earlier state of the file. */
async function isAmong(entries: readonly Entry[], file: InputFile): Promise<boolean> {
  const namesakes = file.isOnDisk ? entries.filter(({ name }) => name === basename(file.name)) : [];
  if (namesakes.length === 0) return false;
  const { content, place } = await entryOf(file);
  if (namesakes.some((entry) => entry.content === content)) return true;
  if (place === undefined || namesakes.every((entry) => entry.place !== place)) return false;
  const message = "the file has changed since it was imported, and importing it again would add all of it once more";
  const hint = "to add it all the same, give it another name; to start afresh, import into a new database";
  throw new QueryError([about(file, { code: "AlreadyImported", message, hint }, "error")]);
}

function leftOut([first, ...others]: readonly InputFile[]): Diagnostic[] {
  if (!first) return [];
  const which = others.length === 0 ? "it" : `it and ${others.length} more ${others.length === 1 ? "file" : "files"}`;
  return [about(first, { code: "AlreadyImported", message: `not imported again: the database has ${which} already` })];
}

/** What is used of a graph. */
export interface Noted {
  readonly nodes: { readonly count: number };
  note(name: string): string | undefined;
  setNote(name: string, text: string): void;
}

/** Has `load` add the files that the graph has not had yet, and notes those in the graph that it gives. */
export async function importOnce<Target extends Noted>(
  graph: Target,
  files: readonly InputFile[],
  load: (files: readonly InputFile[]) => Promise<Imported<Target>>,
): Promise<Imported<Target>> {
  // A graph that has been emptied has nothing to double.
  const entries: Entry[] = JSON.parse((graph.nodes.count > 0 && graph.note(IMPORTS)) || "[]");
  const [known, fresh]: InputFile[][] = [[], []];
  for (const file of files) ((await isAmong(entries, file)) ? known : fresh).push(file);
  if (fresh.length === 0) return { graph, warnings: leftOut(known) };

  const imported = await load(fresh).catch((error: unknown): Imported<Target> => {
    // The rest of a folder may hold no graph data.
    const isNoGraph = error instanceof QueryError && error.diagnostics[0].code === "UnknownFormat";
    if (!isNoGraph || known.length === 0 || !fresh.every(({ incidental }) => incidental)) throw error;
    const problem = { code: "SkippedFile", message: "skipped: it is not graph data" };
    return { graph, warnings: fresh.map((file) => about(file, problem)) };
  });
  const skipped = new Set(imported.warnings.flatMap(({ code, file }) => (code === "SkippedFile" ? file : [])));
  const added = fresh.filter(({ name, isOnDisk, incidental }) => isOnDisk && !(incidental && skipped.has(name)));
  for (const file of added) entries.push(await entryOf(file));
  if (added.length > 0) imported.graph.setNote(IMPORTS, JSON.stringify(entries));
  return { graph: imported.graph, warnings: [...leftOut(known), ...imported.warnings] };
}
