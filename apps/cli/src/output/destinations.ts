import { basename, dirname, extname, join, resolve } from "node:path";
import { pathsNamedIn } from "@minigql/database/internal";
import type { Flags } from "../arguments/parse.js";
import { oneOf, UsageFault } from "../faults.js";
import { entryAt, namesIn } from "../input/files.js";
import { graphPaths } from "../input/graph-lines.js";
import type { Program } from "../input/program.js";

/** No graph is read from these when they lie in a graph's folder, so they may be replaced. */
const NEVER_INPUT = /\.(?:svg|png|pdf|md|tex|mgdb)$/i;

/** Opening `/dev/stdout` anew would empty a file that the shell is appending to. */
const STANDARD_OUTPUT: ReadonlySet<string | undefined> = new Set(["-", "/dev/stdout"]);

/** The file of `--output`, or nothing for standard output. */
export function outputPath(flags: Flags): string | undefined {
  return STANDARD_OUTPUT.has(flags.get("output")) ? undefined : flags.get("output");
}

/** What is the same for every path to one file, through links too, whether or not the file exists yet. */
function identityOf(path: string): string {
  const entry = entryAt(path);
  if (entry?.isFile()) return `${entry.dev}:${entry.ino}`;
  const folder = entryAt(dirname(path));
  return folder ? `${folder.dev}:${folder.ino}/${basename(path)}` : resolve(path);
}

function filesOf(graph: string): string[] {
  if (!entryAt(graph)?.isDirectory()) return [graph];
  return namesIn(graph).flatMap((name) => (NEVER_INPUT.test(name) ? [] : join(graph, name)));
}

/** A query can compute the name of the file that it loads, so any mention of an existing file counts. */
function mayLoad({ text }: Program, parameters: readonly string[], path: string): boolean {
  const mentions = [text, ...parameters].some((source) => source.includes(basename(path)));
  return mentions && /\bload\s+csv\b/i.test(text) && entryAt(path)?.isFile() === true;
}

/** Throws unless each path can be written without harm to an input or to another output. */
export function checkDestinations(outputs: readonly (string | undefined)[], flags: Flags, program?: Program): void {
  const paths = outputs.filter((path) => path !== undefined);
  if (paths.length === 0) return;
  const read = new Set([program?.path ?? [], ...graphPaths(flags, program).map(filesOf)].flat().map(identityOf));
  const named = pathsNamedIn(program?.text ?? "").map((name) => resolve(dirname(program?.path ?? ""), name));
  for (const path of named.filter(entryAt)) for (const file of filesOf(path)) read.add(identityOf(file));
  const written = new Set<string>();
  for (const path of paths) {
    const refuse = (reason: string, hint?: string): UsageFault =>
      new UsageFault("FileNotWritable", `cannot write \`${path}\`: ${reason}`, hint);
    const identity = identityOf(path);
    if (entryAt(path)?.isDirectory()) throw refuse("it is a folder");
    if (!entryAt(dirname(path))?.isDirectory()) throw refuse("its folder does not exist");
    if (flags.all("db").map(identityOf).includes(identity)) throw refuse("it is the open database");
    if (written.has(identity)) throw refuse("it is named for two outputs");
    if (read.has(identity) || (program && mayLoad(program, flags.all("param"), path))) {
      throw refuse("it is also an input", "write to another name, and rename that file afterwards");
    }
    written.add(identity);
  }
}

/** The entry for the path's extension, in any letter case. */
export function byExtension<Entry>(path: string, entries: Readonly<Record<string, Entry>>, advice = ""): Entry {
  const extension = extname(path).toLowerCase();
  if (Object.hasOwn(entries, extension)) return entries[extension];
  const hint = `end the name in ${oneOf(Object.keys(entries))}${advice}`;
  throw new UsageFault("UnknownFormat", `cannot tell from its name what to write to \`${path}\``, hint);
}

/** Writes the file whole or not at all. */
export async function writeOutput(
  path: string,
  content: Iterable<string> | AsyncIterable<string> | Uint8Array,
): Promise<void> {
  const { writeFile } = await import("@minigql/formats/internal");
  await writeFile(path, content);
}
