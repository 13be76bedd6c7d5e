import { match } from "ts-pattern";
import { abbreviated } from "./abbreviated.js";
import { csvLines } from "./csv.js";
import { jsonLines, jsonlLines } from "./json.js";
import { latexLines } from "./latex.js";
import { markdownLines } from "./markdown.js";
import type { Table, TableOptions } from "./table.js";
import { terminalLines } from "./terminal.js";

export type TableFormat = "table" | "json" | "jsonl" | "csv" | "markdown" | "latex";
export const TABLE_FORMATS: readonly TableFormat[] = ["table", "json", "jsonl", "csv", "markdown", "latex"];

const CHUNK_LENGTH = 1 << 16;

function* chunks(lines: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

/** A table as text, in chunks of whole lines that are made as they are read. They can be read once. */
export async function formatTable(
  table: Table,
  format: TableFormat = "table",
  options: TableOptions = {},
): Promise<Iterable<string>> {
  const lines = await match<TableFormat, Iterable<string> | Promise<Iterable<string>>>(format)
    .with("table", () => terminalLines(abbreviated(table), options))
    .with("json", () => jsonLines(table))
    .with("jsonl", () => jsonlLines(table))
    .with("csv", () => csvLines(abbreviated(table), options))
    .with("markdown", () => markdownLines(abbreviated(table)))
    .with("latex", () => latexLines(abbreviated(table)))
    .exhaustive();
  return chunks(lines);
}
