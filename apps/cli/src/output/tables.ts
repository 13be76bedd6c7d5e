import { formatTable, TABLE_FORMATS, type Table, type TableFormat, tableToPdf } from "@minigql/display";
import type { Invocation } from "../commands/command.js";
import { UsageFault } from "../faults.js";
import { byExtension, writeOutput } from "./destinations.js";

export type TableWriter = (table: Table) => Promise<void>;

const EXTENSIONS: Readonly<Record<string, TableFormat | "pdf">> = {
  ".txt": "table",
  ".json": "json",
  ".jsonl": "jsonl",
  ".csv": "csv",
  ".md": "markdown",
  ".tex": "latex",
  ".pdf": "pdf",
};

export function tablePrinter({ flags, console: { stdout } }: Invocation): TableWriter {
  return async (table) => {
    const options = { raw: flags.has("raw"), width: stdout.width, color: stdout.color };
    for (const chunk of await formatTable(table, flags.choice("format", TABLE_FORMATS), options)) {
      await stdout.write(chunk);
      if (stdout.closed) return;
    }
  };
}

export function pdfTableWriter(path: string, { reporter }: Invocation): TableWriter {
  return async (table) => {
    const { bytes, warnings } = await tableToPdf(table);
    await writeOutput(path, bytes);
    await reporter.warn(warnings, path);
  };
}

/** Writes in the format of `--format`, or else in that of the file's extension. */
export function tableFileWriter(path: string, invocation: Invocation): TableWriter {
  const { flags } = invocation;
  const chosen = flags.choice("format", TABLE_FORMATS);
  if (chosen && /\.pdf$/i.test(path)) {
    throw new UsageFault("InvalidFlag", `\`${path}\` names a PDF, but the format is \`${chosen}\``, "drop `--format`");
  }
  const format = chosen ?? byExtension(path, EXTENSIONS, ", or give `--format`");
  if (format === "pdf") return pdfTableWriter(path, invocation);
  return async (table) => writeOutput(path, await formatTable(table, format, { raw: flags.has("raw") }));
}
