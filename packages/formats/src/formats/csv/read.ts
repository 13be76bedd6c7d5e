import { Fault } from "@minigql/diagnostics";
import { ElementFault } from "@minigql/graph/internal";
import { located, plural } from "../../faults.js";
import type { Source } from "../../sources/source.js";
import type { OpenTable, TableTarget } from "../../tables/target.js";
import { TextWindow } from "../../text/window.js";
import type { Layout } from "./layout.js";
import { CsvScanner } from "./scanner.js";

function raggedRow(found: number, expected: number, delimiter: string): Fault {
  const hint = found > expected ? `put quotes around a cell that holds ${JSON.stringify(delimiter)}` : undefined;
  return new Fault("RaggedRow", `this row has ${plural(found, "cell")}, but the header has ${expected}`, hint);
}

function loadRows(scanner: CsvScanner, table: OpenTable, width: number, delimiter: string): void {
  while (scanner.next()) {
    if (scanner.isBlankFrom(0)) continue;
    if (scanner.width < width || !scanner.isBlankFrom(width)) throw raggedRow(scanner.width, width, delimiter);
    table.addRow();
  }
}

export async function readCsv(source: Source, layout: Layout, target: TableTarget): Promise<void> {
  const { header, dialect, offset, line, titleLines } = layout;
  const file = source.name;
  const window = new TextWindow(target.readText(source));
  const scanner = new CsvScanner(window, dialect, line);
  if (titleLines > 0) {
    target.warn({ code: "SkippedData", message: `skipped ${plural(titleLines, "line")} above the header` }, { file });
  }
  try {
    if (offset !== undefined) {
      while (window.text.length < offset && (await window.refill()));
      window.position = offset;
      while (!scanner.next() && (await window.refill()));
    }
    const style = { padded: dialect.padded, decimalComma: dialect.delimiter === ";" };
    const table = target.openTable(scanner, header, file, style);
    do loadRows(scanner, table, header.columns.length, dialect.delimiter);
    while (await window.refill());
    table.store();
  } catch (error) {
    throw error instanceof ElementFault ? error : located(error, { file, line: scanner.line });
  } finally {
    await window.close();
  }
}
