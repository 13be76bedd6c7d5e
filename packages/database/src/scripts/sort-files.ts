import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import type { InputFile } from "../files/inputs.js";
import { hasScriptName, splitPath } from "./names.js";
import { diagnoseAt, statementsOf } from "./read.js";
import { readLines } from "./text.js";

export interface SortedFiles {
  readonly scripts: InputFile[];
  readonly data: InputFile[];
  /** About the files of a folder that are neither. */
  readonly notes: Diagnostic[];
}

const SCRIPT_START =
  /^(?::begin\b|begin\s*$|(?:create|merge)\s*\(|unwind\s+\S|load\s+csv\s|create\s+(?:\w+\s+)?(?:constraint|index)\s)/i;
const WRITES = /\b(?:create|merge|remove)\b/i;
const LOADS = /\bload\s+csv\b/i;

async function startsLikeScript(file: InputFile): Promise<boolean> {
  try {
    for await (const lines of readLines(file)) {
      const first = lines.find((line) => !/^\s*(?:\/\/|$)/.test(line));
      if (first !== undefined) return SCRIPT_START.test(first.trim());
    }
  } catch {
    // The readers of data files know more encodings, and report what is wrong.
  }
  return false;
}

/** Whether a script builds anything, and those of its statements that read files. */
async function survey(script: InputFile): Promise<{ builds: boolean; loads: string[] }> {
  const found = { builds: false, loads: [] as string[] };
  for await (const { text } of statementsOf(script)) {
    found.builds ||= WRITES.test(text);
    if (LOADS.test(text)) found.loads.push(text);
  }
  return found;
}

function mentions(text: string, { name }: InputFile): boolean {
  const base = splitPath(name)[1];
  return [base, encodeURI(base)].some((spelling) => [..."/'\""].some((before) => text.includes(before + spelling)));
}

/** Parts scripts from data files. Of a folder's files, queries are left out, and so is what a script loads itself. */
export async function sortFiles(files: readonly InputFile[], candidates: readonly InputFile[]): Promise<SortedFiles> {
  const sorted: SortedFiles = { scripts: [], data: [], notes: [] };
  const others = new Set(files);
  const loads: string[] = [];
  const hasFolder = files.some(({ incidental }) => incidental);
  for (const file of candidates) {
    if (!hasScriptName(file.name) && !(await startsLikeScript(file))) continue;
    others.delete(file);
    const found = hasFolder ? await survey(file) : undefined;
    if (found && file.incidental && !found.builds) {
      const message = "skipped: the script builds nothing";
      sorted.notes.push(diagnoseAt({ code: "SkippedFile", message }, file.name, undefined, "warning"));
      continue;
    }
    sorted.scripts.push(file);
    for (const text of found?.loads ?? []) loads.push(text);
  }
  for (const file of others)
    if (!file.incidental || !loads.some((text) => mentions(text, file))) sorted.data.push(file);
  if (sorted.scripts.length + sorted.data.length > 0) return sorted;
  const problem = { code: "UnknownFormat", message: "the folder holds queries, but no graph file" };
  throw new QueryError([diagnoseAt(problem, splitPath(files[0].name)[0])]);
}

/** Reads the data files of an import that also has scripts, so that it is no fault if none of them is graph data. */
export async function readBesideScripts(
  data: readonly InputFile[],
  read: (files: readonly InputFile[]) => Promise<Diagnostic[]>,
): Promise<Diagnostic[]> {
  try {
    return await read(data);
  } catch (error) {
    const isNoGraph = error instanceof QueryError && error.diagnostics[0].code === "UnknownFormat";
    if (!isNoGraph || !data.every(({ name, incidental }) => incidental && name !== error.diagnostics[0].file))
      throw error;
    await read([]);
    const problem = { code: "SkippedFile", message: "skipped: it is not graph data" };
    return data.map(({ name }) => diagnoseAt(problem, name, undefined, "warning"));
  }
}
