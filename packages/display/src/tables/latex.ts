import { printable } from "@minigql/diagnostics/internal";
import type { ResultValue } from "@minigql/graph";
import { toText } from "../values/literal.js";
import { columnKind, isNumeric, type Table } from "./table.js";

const SPECIAL = /[\\~^<>|"`'[*&%$#_{}]|-(?=-)|,(?=,)/g;
/** The other special characters only need a backslash. */
const SPELLINGS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "'": "\\textquotesingle{}",
  // At the start of a row, these would be read as arguments of the line break before it.
  "[": "{[}",
  "*": "{*}",
  // Doubled, these would be joined into another character.
  "-": "-{}",
  ",": ",{}",
};

function cell(value: ResultValue): string {
  if (value === null) return "";
  const oneLine = toText(value).replace(/[\t\r\n]+/g, " ");
  return printable(oneLine).replace(SPECIAL, (character) => SPELLINGS[character] ?? `\\${character}`);
}

function line(values: readonly ResultValue[]): string {
  return `${values.map(cell).join(" & ")} \\\\`;
}

/** A `tabular` environment that needs no package. */
export function* latexLines(table: Table): Generator<string> {
  if (table.columns.length === 0) return;
  const alignments = table.columns.map((_, column) => (isNumeric(columnKind(table, column)) ? "r" : "l"));
  yield* [`\\begin{tabular}{${alignments.join("")}}`, "\\hline", line(table.columns), "\\hline"];
  for (const row of table.rows) yield line(row);
  yield* ["\\hline", "\\end{tabular}"];
}
