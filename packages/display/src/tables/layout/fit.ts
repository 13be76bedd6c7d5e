import type { Column } from "./column.js";

/** The space between the texts of neighbouring columns. */
export const COLUMN_GAP = 3;

export interface FittedColumn {
  readonly column: Column;
  readonly width: number;
}

/** How many of the columns, taken in order, stand side by side in the room. The first always does. */
export function countFitting(columns: Iterable<Column>, room: number): number {
  let fitting = 0;
  let used = -COLUMN_GAP;
  for (const column of columns) {
    used += column.narrowest + COLUMN_GAP;
    if (used > room && fitting > 0) break;
    fitting++;
  }
  return fitting;
}

/** Gives each column its least width, and shares out the rest: columns that want little get all they want. */
export function fitColumns(columns: readonly Column[], room: number): FittedColumn[] {
  const wish = (column: Column): number => column.natural - column.narrowest;
  let spare = columns.reduce((left, column) => left - column.narrowest - COLUMN_GAP, room + COLUMN_GAP);
  const widths = new Map<Column, number>();
  for (const column of columns.toSorted((a, b) => wish(a) - wish(b))) {
    const extra = Math.min(wish(column), Math.floor(spare / (columns.length - widths.size)));
    widths.set(column, column.narrowest + extra);
    spare -= extra;
  }
  return columns.map((column) => ({ column, width: widths.get(column) ?? column.narrowest }));
}
