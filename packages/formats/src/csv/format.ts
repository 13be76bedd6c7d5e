import { Fault } from "@minigql/diagnostics";
import { ElementFault } from "@minigql/graph";
import { located, plural } from "../faults.js";
import type { Format } from "../format.js";
import type { Loader } from "../load/loader.js";
import type { Source } from "../source.js";
import { TextWindow } from "../text/window.js";
import { edgeAdder, nodeAdder } from "./elements.js";
import { checkHeader } from "./header.js";
import { findLayout, type Layout } from "./layout.js";
import { CsvScanner } from "./scanner.js";

function raggedRow(found: number, expected: number, delimiter: string): Fault {
  const hint = found > expected ? `put quotes around a cell that holds ${JSON.stringify(delimiter)}` : undefined;
  return new Fault("RaggedRow", `this row has ${plural(found, "cell")}, but the header has ${expected}`, hint);
}

async function load(source: Source, layout: Layout, loader: Loader): Promise<void> {
  const { header, dialect, offset, line, titleLines } = layout;
  const { element, columns } = header;
  const file = source.name;
  const window = new TextWindow(loader.readText(source));
  const scanner = new CsvScanner(window, dialect, line);
  if (titleLines > 0) {
    loader.warn({ code: "SkippedData", message: `skipped ${plural(titleLines, "line")} above the header` }, { file });
  }
  try {
    while (window.text.length < offset && (await window.refill()));
    window.position = offset;
    while (!scanner.next() && (await window.refill()));
    checkHeader(header);

    const add = (element === "node" ? nodeAdder : edgeAdder)(scanner, header, loader, file);
    const origins = loader.originsIn(file, element);
    const attributes = columns.flatMap(({ attribute, type }, column) => {
      if (attribute === undefined) return [];
      const hints = { type, decimalComma: dialect.delimiter === ";" };
      const trim = columns[column].role === "key" || dialect.padded;
      return [{ column, trim, values: loader.textAttribute(element, attribute, hints) }];
    });
    const loadRows = (): void => {
      while (scanner.next()) {
        if (scanner.isBlankFrom(0)) continue;
        if (scanner.width < columns.length || !scanner.isBlankFrom(columns.length)) {
          throw raggedRow(scanner.width, columns.length, dialect.delimiter);
        }
        const id = add();
        origins.note(id, scanner.line);
        for (const { column, trim, values } of attributes) values.set(id, scanner.cell(column, trim));
      }
    };
    do loadRows();
    while (await window.refill());
    for (const { values } of attributes) values.store();
  } catch (error) {
    throw error instanceof ElementFault ? error : located(error, { file, line: scanner.line });
  } finally {
    await window.close();
  }
}

/** One table of nodes or of edges, with neo4j-admin's headers, Gremlin's or plain ones. */
export const csv: Format = {
  description: "CSV with an `id`, `:ID` or `~id` column for nodes and `source` and `target` or the like for edges",
  extensions: ["csv", "tsv", "psv", "tab", "txt", ""],
  recognize(head, source) {
    const layout = findLayout(head);
    return layout && { hasNodes: layout.header.element === "node", load: (loader) => load(source, layout, loader) };
  },
};
