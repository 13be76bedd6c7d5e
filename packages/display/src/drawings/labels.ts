// Graphviz's HTML-like labels. Every text from a user passes through `cell`, which escapes it.
import { printable } from "@minigql/diagnostics/internal";
import { isEven } from "../text/measure.js";
import { cut, wrap } from "../text/wrap.js";
import type { Card, Detail, Link } from "./diagram.js";
import { INK, type Swatch } from "./palette.js";

interface TextStyle {
  readonly color: string;
  readonly size: number;
  readonly bold?: boolean;
  readonly mostLines?: number;
  readonly cellAttributes?: string;
}

const LINE_LENGTH = 36;
export const MOST_DETAILS = { card: 24, link: 4 } as const;
const MOST_LEGEND_ENTRIES = 12;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\\": "\\\\" };
const NOT_IN_XML = /[\p{Cs}\ufffe\uffff]/gu;

function countCharacters(text: string): number {
  return text.length;
}

/** Graphviz knows the widths of ASCII only. For other text, this leaves generous room, in ems. */
function roomFor(line: string): number {
  if (/^[ -~]*$/.test(line)) return 0;
  let ems = 0;
  for (const character of line) {
    if (!isEven(character) || /[\p{Lu}жмфшщыюœæmw]/u.test(character)) ems += 1;
    else ems += /[ "'.,:ijlftr]/.test(character) ? 0.42 : 0.66;
  }
  return ems;
}

function linesOf(text: string, mostLines: number): string[] {
  const length = LINE_LENGTH * mostLines;
  const clean = printable(text.slice(0, length + 1)).replace(NOT_IN_XML, "\ufffd");
  return [...wrap(cut(clean, length, countCharacters), LINE_LENGTH, countCharacters)];
}

function cell(text: string, { color, size, bold, mostLines = 1, cellAttributes = "" }: TextStyle): string {
  const lines = linesOf(text, mostLines);
  const width = Math.ceil(Math.max(...lines.map(roomFor)) * size * (bold ? 1.15 : 1));
  // Graphviz rejects an element with nothing in it.
  const escaped = lines.map((line) => line.replace(/[&<>\\]/g, (character) => ENTITIES[character]) || " ");
  const content = escaped.map((line) => (bold ? `<B>${line}</B>` : line)).join("<BR/>");
  const attributes = `ALIGN="LEFT" BALIGN="LEFT" VALIGN="TOP"${width > 0 ? ` WIDTH="${width}"` : ""}${cellAttributes}`;
  return `<TD ${attributes}><FONT COLOR="${color}" POINT-SIZE="${size}">${content}</FONT></TD>`;
}

function table(rows: readonly string[], spacing: number): string {
  const content = rows.map((cells) => `<TR>${cells}</TR>`).join("");
  return `<TABLE BORDER="0" CELLSPACING="${spacing}" CELLPADDING="0">${content}</TABLE>`;
}

function detailRows(details: readonly Detail[], most: number, size: number): string[] {
  const faint = { color: INK.faint, size };
  const rows = details
    .slice(0, most)
    .map(
      ([name, text]) => `${cell(name, faint)}<TD WIDTH="2"></TD>${cell(text, { color: INK.text, size, mostLines: 3 })}`,
    );
  const rest = details.length - most;
  return rest > 0 ? [...rows, cell(`and ${rest} more`, { ...faint, cellAttributes: ' COLSPAN="3"' })] : rows;
}

export function cardLabel({ title, subtitle, details }: Card, { ink }: Swatch): string {
  const style = { color: ink, size: 12, bold: true, mostLines: 2, cellAttributes: ' COLSPAN="3"' };
  const heading = cell(`${title}  ${subtitle}`.trim(), style);
  return `<${table([heading, ...detailRows(details, MOST_DETAILS.card, 10)], 3)}>`;
}

export function captionLabel({ caption }: Card, { ink }: Swatch): string {
  return `<${table([cell(caption, { color: ink, size: 11 })], 0)}>`;
}

export function linkLabel({ title, details }: Link): string {
  const heading = cell(title, { color: INK.text, size: 10, cellAttributes: ' COLSPAN="3"' });
  return `<${table([heading, ...detailRows(details, MOST_DETAILS.link, 8)], 2)}>`;
}

/** One row that says which colour is which title. */
export function legendLabel(entries: readonly (readonly [title: string, Swatch])[], size: number): string {
  const cells = entries
    .slice(0, MOST_LEGEND_ENTRIES)
    .map(([title, { border }]) => cell(title, { color: border, size, bold: true }));
  const rest = entries.length - MOST_LEGEND_ENTRIES;
  if (rest > 0) cells.push(cell(`and ${rest} more`, { color: INK.faint, size }));
  return `<${table([cells.join("")], size)}>`;
}
