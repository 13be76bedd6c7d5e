/**
 * A piece of text from a file. The most common kind, a whole number of up to nine digits in its usual spelling, is
 * held as that number, so `String(cell)` is always the text and equal texts are equal cells.
 */
export type Cell = string | number;

const ZERO = 48;

export function cellOf(text: string, start = 0, end = text.length): Cell {
  const length = end - start;
  if (length === 0) return "";
  if (length > 9 || (length > 1 && text.charCodeAt(start) === ZERO)) return text.slice(start, end);
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return text.slice(start, end);
    number = number * 10 + digit;
  }
  return number;
}

const MOST_MEMOIZED = 1 << 14;

/** Rows mostly repeat the one before, and a comparison is cheaper than a hash. */
export function memoized<Result>(compute: (cell: Cell) => Result): (cell: Cell) => Result {
  const results = new Map<Cell, Result>();
  let lastCell: Cell | undefined;
  let lastResult: Result;
  return (cell) => {
    if (cell !== lastCell) {
      lastResult = results.get(cell) ?? compute(cell);
      if (results.size < MOST_MEMOIZED) results.set(cell, lastResult);
      lastCell = cell;
    }
    return lastResult;
  };
}
