import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import { NotGraphData } from "../../faults.js";
import { splitFileName } from "../../sources/file-names.js";
import type { Source } from "../../sources/source.js";
import type { TableColumn } from "../../tables/columns.js";
import { type Header, parseHeader } from "../../tables/header.js";
import { BLANKS, LineCells } from "./cells.js";
import { type Conventions, conventionsOf } from "./conventions.js";

const DELIMITERS = ["\t", ",", ";", "|", BLANKS];
const SAMPLED_LINES = 2000;
const COMMENT = /^\s*[#%]/;
const NUMBER = /^[+-]?(?:(?:\d+[.,]?\d*|\.\d+)(?:e[+-]?\d+)?|inf|nan)$/i;

export const OWN_EXTENSIONS: readonly string[] = ["edges", "edgelist", "el", "ncol", "mtx"];

type Rows = readonly (readonly string[])[];

export interface Layout extends Conventions {
  readonly delimiter: string;
  readonly header: Header;
  /** Whether the first row names the columns. */
  readonly hasHeadings: boolean;
}

/** The rows up to the first that is not well formed. */
function rowsOf(lines: readonly string[], delimiter: string): Rows {
  const cells = new LineCells(delimiter);
  const rows: string[][] = [];
  try {
    for (const line of lines) {
      cells.read(line, 0, line.length, 0);
      if (cells.width > 0) rows.push(Array.from({ length: cells.width }, (_, column) => String(cells.cell(column))));
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  return rows;
}

const isNumber = (text: string | undefined): boolean => NUMBER.test(text ?? "");

/** Any table has two columns, so one without a header needs some sign that they are the ends of edges. */
function looksLikeEdges(rows: Rows, delimiter: string, source: Source): boolean {
  const [first, ...others] = rows;
  if (first.slice(0, 2).every((cell) => /^\d+$/.test(cell))) return true;
  if (rows.filter((row) => row.length === first.length).length < 0.9 * rows.length) return false;
  if (isNumber(first[0]) !== isNumber(first[1]) && !others.some((row) => isNumber(row[0]) === isNumber(row[1])))
    return false;
  const endRecurs = others.some((row) => row.slice(0, 2).some((end) => end === first[0] || end === first[1]));
  if (first.length > 3) return endRecurs && delimiter !== BLANKS;
  return endRecurs || (delimiter === BLANKS && !source.incidental);
}

function requireNoHeadings([first, ...others]: Rows): void {
  const at = first.findIndex(
    (cell, at) => !isNumber(cell) && others.length > 1 && others.every((row) => isNumber(row[at])),
  );
  if (at < 0 || first.some(isNumber)) return;
  const hint = "name the columns `source` and `target` for edges, or one of them `id` for nodes";
  throw new NotGraphData(`the header ${formatValue(first.join(" "))} names no id and no ends`, hint);
}

function columnsOf(rows: Rows, width: number, { names = [], sides, matrix }: Conventions): TableColumn[] {
  const others = Array.from({ length: width - 2 }, (_, at): TableColumn => {
    if (at > 0) return { attribute: names[at] ?? `column${at + 3}` };
    const isWeight = matrix || rows.every((row) => !row[2] || isNumber(row[2]));
    return isWeight ? { attribute: "weight" } : { role: "label" };
  });
  return [{ role: "source", space: sides?.[0] }, { role: "target", space: sides?.[1] }, ...others];
}

export function findLayout(head: string, source: Source): Layout | undefined {
  const lines = head.split(/\r\n?|\n/, SAMPLED_LINES).filter((line) => line.trim() !== "");
  // The head may end in the middle of a line.
  if (lines.length > 100) lines.pop();
  const start = lines.findIndex((line) => !COMMENT.test(line));
  if (start < 0) return undefined;
  const delimiter = DELIMITERS.find((delimiter) => {
    const [first = []] = rowsOf([lines[start]], delimiter);
    // In `1 2 0,5` and `a b {'x': 1, 'y': 2}` the comma separates nothing.
    const isInner = delimiter !== BLANKS && /^(?:\d+\s+\d+(?:\s|$)|\S+ \S+ \{)/.test(first[0]);
    return first.length >= 2 && !isInner;
  });
  if (delimiter === undefined) return undefined;
  const rows = rowsOf(lines, delimiter);
  const named = parseHeader(rows[0], (column) => rows.slice(1).flatMap((row) => row[column] ?? []));
  if (named?.element === "edge") return { delimiter, header: named, hasHeadings: true };

  let conventions = conventionsOf(lines.slice(0, start), rows[0].length);
  if (conventions.matrix && rows[0][0] !== rows[0][1]) conventions = { ...conventions, sides: ["Row", "Column"] };
  requireNoHeadings(rows);
  const isAnnounced = OWN_EXTENSIONS.includes(splitFileName(source.name).extension);
  if (!isAnnounced && !looksLikeEdges(rows, delimiter, source)) return undefined;
  const isPublished = conventions.matrix !== undefined || conventions.isRagged;
  const width = isPublished ? 2 + (conventions.names?.length ?? 0) : rows[0].length;
  const columns = columnsOf(rows, width, conventions);
  const header: Header = {
    element: "edge",
    plain: true,
    columns,
    anonymous: start > 0,
    undirected: conventions.undirected,
  };
  return { ...conventions, delimiter, header, hasHeadings: false };
}
