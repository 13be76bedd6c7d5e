import { diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { CsvLoader } from "@minigql/evaluator";
import type { OutputFile, Source } from "@minigql/formats";
import { fileIdentity } from "#file-identity";
import { inputError } from "../input-error.js";
import type { QueryOptions } from "../options.js";

type FileAccess = Pick<QueryOptions, "fileRoot" | "allowRead">;

/** The readers load on first use. Outside Node they come without access to files. */
async function formats(): Promise<typeof import("@minigql/formats")> {
  const loaded = await import("@minigql/formats");
  if (loaded.findSources !== undefined) return loaded;
  const hint = "import `{ name, content }`, and use `serialize` in place of `export`";
  throw inputError("FileAccessDenied", "files can be read and written only in Node.js", hint);
}

/** One database's way to the file system. Of the files that it has read, it replaces only JSON. */
export class Disk {
  /** By identity, the name under which each was read as a graph. */
  private readonly inputs = new Map<string | undefined, string | undefined>();

  async sourcesAt(paths: readonly string[]): Promise<Source[]> {
    const sources = await (await formats()).findSources(paths);
    for (const { name } of sources) this.inputs.set(fileIdentity(name), name);
    return sources;
  }

  /** The files of a graph that a program names. */
  async sourcesBelow(path: string, { fileRoot, allowRead }: FileAccess): Promise<Source[]> {
    if (fileRoot === undefined)
      throw new Fault(
        "FileAccessDenied",
        `cannot read \`${path}\`: no folder is allowed`,
        "give the option `fileRoot`",
      );
    const sources = await (await formats()).sourcesBelow(fileRoot, path, allowRead);
    for (const { name } of sources) this.noteRead(fileRoot, name);
    return sources;
  }

  csvLoaderBelow({ fileRoot, allowRead }: FileAccess): CsvLoader | undefined {
    if (fileRoot === undefined) return undefined;
    const noteRead = (name: string): void => this.noteRead(fileRoot, name);
    return async function* (location, delimiter) {
      const { readCsvRows, sourceBelow } = await formats();
      const source = await sourceBelow(fileRoot, location, allowRead);
      noteRead(source.name);
      yield* readCsvRows(source, { delimiter });
    };
  }

  async write(files: readonly OutputFile[]): Promise<void> {
    for (const { path } of files) {
      const identity = fileIdentity(path);
      if (identity === undefined || !this.inputs.has(identity)) continue;
      // A script, a drawing or a spreadsheet has more in it than the graph, but JSON is how a graph is kept.
      if (this.inputs.get(identity) === path && /\.json(\.gz)?$/i.test(path)) continue;
      const message = "cannot write the file: it is also an input";
      const hint = "write to another name, and rename that file afterwards";
      throw new QueryError([{ ...diagnose("input", { code: "FileNotWritable", message, hint }), file: path }]);
    }
    await (await formats()).writeFiles(files);
  }

  private noteRead(folder: string, name: string): void {
    this.inputs.set(fileIdentity(`${folder}/${name}`) ?? fileIdentity(name), undefined);
  }
}
