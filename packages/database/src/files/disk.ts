import { diagnose, QueryError } from "@minigql/diagnostics";
import type { CsvLoader } from "@minigql/evaluator";
import type { OutputFile, Source } from "@minigql/formats";
import { fileIdentity } from "#file-identity";
import { inputError } from "../input-error.js";

/** The readers load on first use. Outside Node they come without access to files. */
async function formats(): Promise<typeof import("@minigql/formats")> {
  const loaded = await import("@minigql/formats");
  if (loaded.findSources !== undefined) return loaded;
  const hint = "import `{ name, content }`, and use `serialize` in place of `export`";
  throw inputError("FileAccessDenied", "files can be read and written only in Node.js", hint);
}

/** One database's way to the file system. It never writes over a file that it has read. */
export class Disk {
  private readonly inputs = new Set<string | undefined>();

  async sourcesAt(paths: readonly string[]): Promise<Source[]> {
    const sources = await (await formats()).findSources(paths);
    for (const { name } of sources) this.inputs.add(fileIdentity(name));
    return sources;
  }

  csvLoaderBelow(folder: string): CsvLoader {
    const { inputs } = this;
    return async function* (location, delimiter) {
      const { readCsvRows, sourceBelow } = await formats();
      const source = await sourceBelow(folder, location);
      inputs.add(fileIdentity(`${folder}/${source.name}`) ?? fileIdentity(source.name));
      yield* readCsvRows(source, { delimiter });
    };
  }

  async write(files: readonly OutputFile[]): Promise<void> {
    for (const { path } of files) {
      const identity = fileIdentity(path);
      if (identity === undefined || !this.inputs.has(identity)) continue;
      const message = "cannot write the file: it is also an input";
      const hint = "write to another name, and rename that file afterwards";
      throw new QueryError([{ ...diagnose("input", { code: "FileNotWritable", message, hint }), file: path }]);
    }
    await (await formats()).writeFiles(files);
  }
}
