import type { Dialect } from "@minigql/database";
import { formatTable, TABLE_FORMATS, type Table, type TableFormat, tableToPdf } from "@minigql/display/internal";
import type { Invocation } from "../commands/command.js";
import { UsageFault } from "../faults.js";
import { byExtension, writeOutput } from "./destinations.js";

export interface Result extends Table {
  /** What the program printed in its own notation, which takes the place of the format `table`. */
  readonly text?: string;
  /** Whether it is on standard output already. */
  readonly shown?: boolean;
}

export type TableWriter = (result: Result) => Promise<void>;

async function chunksOf(
  result: Result,
  format: TableFormat = "table",
  options?: Parameters<typeof formatTable>[2],
): Promise<Iterable<string>> {
  return format === "table" && result.text !== undefined ? [result.text] : formatTable(result, format, options);
}

const EXTENSIONS: Readonly<Record<string, TableFormat | "pdf">> = {
  ".txt": "table",
  ".n4j": "table",
  ".json": "json",
  ".jsonl": "jsonl",
  ".csv": "csv",
  ".md": "markdown",
  ".tex": "latex",
  ".pdf": "pdf",
};

export function tablePrinter({ flags, console: { stdout } }: Invocation): TableWriter {
  return async (table) => {
    if (table.shown) return;
    const options = { raw: flags.has("raw"), width: stdout.width, color: stdout.color };
    for (const chunk of await chunksOf(table, flags.choice("format", TABLE_FORMATS), options)) {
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

/** That of `--format`, or else that of the file's extension. */
export function formatFor(path: string | undefined, { flags }: Invocation): TableFormat | "pdf" | undefined {
  return (
    flags.choice("format", TABLE_FORMATS) ??
    (path === undefined ? undefined : byExtension(path, EXTENSIONS, ", or give `--format`"))
  );
}

/** Writes in the format of `--format`, or else in that of the file's extension. */
export function tableFileWriter(path: string, invocation: Invocation, dialect?: Dialect): TableWriter {
  const { flags } = invocation;
  const chosen = flags.choice("format", TABLE_FORMATS);
  if (chosen && /\.pdf$/i.test(path)) {
    throw new UsageFault("InvalidFlag", `\`${path}\` names a PDF, but the format is \`${chosen}\``, "drop `--format`");
  }
  if (/\.pg$/i.test(path))
    throw new UsageFault("InvalidFlag", "a `.pg` file holds a graph, not a table", "to write the graph, use `--save`");
  const format = formatFor(path, invocation);
  if (/\.n4j$/i.test(path) && dialect !== "mykey")
    throw new UsageFault(
      "InvalidFlag",
      `only a MYKEY program prints an \`.n4j\` file`,
      "to write the graph, use `--save`",
    );
  if (format === "pdf") return pdfTableWriter(path, invocation);
  return async (table) => writeOutput(path, await chunksOf(table, format, { raw: flags.has("raw") }));
}
