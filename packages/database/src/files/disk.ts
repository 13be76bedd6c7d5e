import { diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { CsvLoader } from "@minigql/evaluator";
import type { OutputFile, Source } from "@minigql/formats";
import type { Graph } from "@minigql/graph";
import { fileIdentity } from "#file-identity";
import { inputError } from "../api/input-error.js";
import type { QueryOptions } from "../api/options.js";

type FileAccess = Pick<QueryOptions, "fileRoot" | "allowRead" | "files">;

/** The readers load on first use. Outside Node they come without access to files. */
async function formats(): Promise<typeof import("@minigql/formats/internal")> {
  const loaded = await import("@minigql/formats/internal");
  if (loaded.findSources !== undefined) return loaded;
  const hint = "import `{ name, content }`, and use `serialize` in place of `export`";
  throw inputError("FileAccessDenied", "files can be read and written only in Node.js", hint);
}

async function inMemory(files: NonNullable<FileAccess["files"]>): Promise<Source[]> {
  const { memorySource } = await import("./on-demand.js");
  return files.map((file) => memorySource(file, "number"));
}

/** The path of a file that a program has named, from its folder or in full. */
export function pathIn(folder: string, name: string): string {
  const isFull = /^(?:[a-z]:)?[/\\]/i.test(name);
  return folder === "" || isFull ? name : `${folder}/${name}`;
}

function identityIn(folder: string, name: string): string | undefined {
  return fileIdentity(pathIn(folder, name));
}

function refusal(code: string, file: string, message: string, hint?: string): QueryError {
  return new QueryError([{ ...diagnose("input", { code, message, hint }), file }]);
}

/** One database's way to the file system. Of the files that it has read, it replaces only JSON. */
export class Disk {
  /** By identity, the name under which each was read as a graph. */
  private readonly inputs = new Map<string | undefined, string | undefined>();
  /** The identity of the database's own file. Merely reading that as another file would release its locks. */
  private readonly own?: string;

  constructor(databasePath?: string) {
    this.own = databasePath === undefined ? undefined : fileIdentity(databasePath);
  }

  async sourcesAt(paths: readonly string[]): Promise<Source[]> {
    const sources = this.withoutOwn(await (await formats()).findSources(paths), "");
    for (const { name } of sources) this.inputs.set(fileIdentity(name), name);
    return sources;
  }

  /** The files of a graph that a program names. */
  async sourcesBelow(path: string, { fileRoot, allowRead, files }: FileAccess): Promise<Source[]> {
    if (files) return (await import("@minigql/formats/internal")).sourcesAmong(await inMemory(files), path);
    if (fileRoot === undefined)
      throw new Fault(
        "FileAccessDenied",
        `cannot read \`${path}\`: no folder is allowed`,
        "give the option `fileRoot`",
      );
    const sources = this.withoutOwn(await (await formats()).sourcesBelow(fileRoot, path, allowRead), fileRoot);
    for (const { name } of sources) this.noteRead(fileRoot, name);
    return sources;
  }

  csvLoaderBelow({ fileRoot, allowRead, files }: FileAccess): CsvLoader | undefined {
    if (files)
      return async function* (location, delimiter) {
        const { readCsvRows, sourceAmong } = await import("@minigql/formats/internal");
        yield* readCsvRows(sourceAmong(await inMemory(files), location), { delimiter });
      };
    if (fileRoot === undefined) return undefined;
    const noteRead = (source: Source): void => {
      for (const { name } of this.withoutOwn([source], fileRoot)) this.noteRead(fileRoot, name);
    };
    return async function* (location, delimiter) {
      const { readCsvRows, sourceBelow } = await formats();
      const source = await sourceBelow(fileRoot, location, allowRead);
      noteRead(source);
      yield* readCsvRows(source, { delimiter });
    };
  }

  async write(files: readonly OutputFile[]): Promise<void> {
    for (const { path } of files) this.requireReplaceable(path);
    await (await formats()).writeFiles(files);
  }

  async writeDatabase(path: string, graph: Graph): Promise<void> {
    this.requireReplaceable(path);
    await (await import("#storage")).saveGraph(path, graph);
  }

  private requireReplaceable(path: string): void {
    const identity = fileIdentity(path);
    if (identity === undefined) return;
    if (identity === this.own) throw refusal("FileNotWritable", path, "cannot write the file: it is the open database");
    if (!this.inputs.has(identity)) return;
    // A script, a drawing or a spreadsheet has more in it than the graph, but JSON is how a graph is kept.
    if (this.inputs.get(identity) === path && /\.json(\.gz)?$/i.test(path)) return;
    const hint = "write to another name, and rename that file afterwards";
    throw refusal("FileNotWritable", path, "cannot write the file: it is also an input", hint);
  }

  /** A folder may hold the database beside the files of a graph. */
  private withoutOwn(sources: Source[], folder: string): Source[] {
    const own = sources.find(({ name }) => this.own !== undefined && identityIn(folder, name) === this.own);
    if (own && !own.incidental)
      throw refusal("FileNotReadable", own.name, "cannot read the file: it is the open database");
    return sources.filter((source) => source !== own);
  }

  private noteRead(folder: string, name: string): void {
    this.inputs.set(identityIn(folder, name), undefined);
  }
}
