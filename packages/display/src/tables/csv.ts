import { printable } from "@minigql/diagnostics/internal";
import type { ResultValue } from "@minigql/graph";
import { toText } from "../values/literal.js";
import type { Table, TableOptions } from "./table.js";

const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NUMBER = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** Spreadsheets in many countries split at semicolons or tabs. An empty string is quoted to tell it from null. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$|^$/;

export function* csvLines({ columns, rows }: Table, { raw, width, continues }: TableOptions): Generator<string> {
  const field = (value: ResultValue): string => {
    if (value === null) return "";
    const text = width === undefined ? toText(value) : printable(toText(value));
    const inert = !raw && FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
    return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  if (columns.length === 0) return;
  if (!continues) yield columns.map(field).join(",");
  // Readers skip a blank line, which would lose the row of a lone null.
  for (const row of rows) yield row.map(field).join(",") || '""';
}
