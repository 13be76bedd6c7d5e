import { quote, toJson } from "../values/json.js";
import type { Table } from "./table.js";

/** One JSON object, laid out with a row to a line. */
export function* jsonLines({ columns, rows }: Table): Generator<string> {
  const opening = `{"columns":[${columns.map(quote).join(",")}],"rows":[`;
  if (rows.length === 0) {
    yield `${opening}]}`;
    return;
  }
  yield opening;
  for (const [index, row] of rows.entries())
    yield `[${row.map(toJson).join(",")}]${index < rows.length - 1 ? "," : ""}`;
  yield "]}";
}

/** A JSON object for each row, keyed by the column names. */
export function* jsonlLines({ columns, rows }: Table): Generator<string> {
  const keys = columns.map(quote);
  for (const row of rows) yield `{${row.map((value, column) => `${keys[column]}:${toJson(value)}`).join(",")}}`;
}
