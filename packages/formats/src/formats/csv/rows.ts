import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import { located } from "../../faults.js";
import type { Source } from "../../sources/source.js";
import { readText } from "../../text/decode.js";
import { TextWindow } from "../../text/window.js";
import { CsvScanner } from "./scanner.js";

const BATCH_SIZE = 1024;

type Row = (string | null)[];

/**
 * The rows of a CSV file as written, in batches; a header is a row like any other. An empty cell without quotes is
 * null, and an empty line is no row. A fault in the file is a `QueryError` with its line.
 */
export async function* readCsvRows(source: Source, options: { delimiter?: string } = {}): AsyncIterable<Row[]> {
  const { delimiter = "," } = options;
  if (delimiter.length !== 1 || '"\r\n'.includes(delimiter)) {
    const hint = "use one character other than a quote or a line break";
    throw new Fault("InvalidArgumentValue", `${formatValue(delimiter)} cannot separate cells`, hint);
  }
  const window = new TextWindow(readText(source));
  const scanner = new CsvScanner(window, { delimiter });
  try {
    let batch: Row[] = [];
    while (await window.refill()) {
      while (scanner.next()) {
        const row: Row = [];
        for (let column = 0; column < scanner.width; column++) row.push(scanner.text(column));
        if (row.length > 1 || row[0] !== null) batch.push(row);
        if (batch.length < BATCH_SIZE) continue;
        yield batch;
        batch = [];
      }
    }
    if (batch.length > 0) yield batch;
  } catch (error) {
    throw located(error, { file: source.name, line: scanner.line });
  } finally {
    await window.close();
  }
}
