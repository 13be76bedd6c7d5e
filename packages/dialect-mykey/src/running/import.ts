import { type Diagnostic, Fault, QueryError } from "@minigql/diagnostics";
import type { Host } from "@minigql/dialect/internal";
import { fail } from "@minigql/dialect/internal";
import { readAsN4j } from "@minigql/formats/internal";
import type { Name } from "../syntax/tree.js";

export type Imported = Awaited<ReturnType<typeof readAsN4j>>;

/** The readers' diagnostic in MYKEY's words, which name the file. */
function reworded(diagnostic: Diagnostic, written: string): Diagnostic {
  const { code, message, file = written } = diagnostic;
  if (code === "UnknownFormat" && message.startsWith("the file is empty"))
    return { ...diagnostic, message: `Empty file Error: ${file}` };
  if (message.startsWith("Parse error"))
    return { ...diagnostic, message: message.replace("): ", () => `) in ${file}: `) };
  if (code !== "LostInExport") return diagnostic;
  const hint = "MiniGQL and Cypher read the file as it is";
  return { ...diagnostic, code: "ChangedOnImport", message: message.replace("`.n4j`", "MYKEY"), hint, file };
}

export async function importGraph({ text, span }: Name, host: Host): Promise<Imported> {
  try {
    if (text === "") throw new Fault("FileNotFound", "a file has a name");
    const imported = await readAsN4j(await host.sources(text), (sources) => host.load(sources));
    return { ...imported, warnings: imported.warnings.map((warning) => reworded(warning, text)) };
  } catch (error) {
    if (error instanceof QueryError) throw new QueryError(error.diagnostics.map((one) => reworded(one, text)));
    if (!(error instanceof Fault)) throw error;
    const hint = "the path starts at the program's folder, or at the current one if the program is not a file";
    const missing = { code: error.code, message: `File Not Found Error: ${text}`, hint };
    fail("input", error.code === "FileNotFound" ? missing : error, span);
  }
}
