import { printable } from "@minigql/diagnostics/internal";
import type { ResultValue } from "@minigql/graph";
import { toText } from "../values/literal.js";
import { columnKind, isNumeric, type Table } from "./table.js";

const MARKUP = /[\\`*_[\]<>|&~$]/g;

function cell(value: ResultValue): string {
  if (value === null) return "";
  const lines = toText(value).split(/\r?\n/);
  return lines.map((line) => printable(line).replace(MARKUP, "\\$&")).join("<br>");
}

function line(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

/** A table as GitHub's Markdown writes it. */
export function* markdownLines(table: Table): Generator<string> {
  if (table.columns.length === 0) return;
  yield line(table.columns.map(cell));
  yield line(table.columns.map((_, column) => (isNumeric(columnKind(table, column)) ? "--:" : "---")));
  for (const row of table.rows) yield line(row.map(cell));
}
