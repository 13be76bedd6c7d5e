import { printable } from "@minigql/diagnostics/internal";
import type { ReaderToken } from "../reader.js";

/** One token on each line: its line and column, its type and its text. */
export function printTokens(tokens: readonly Omit<ReaderToken, "terminals">[]): string {
  const places = tokens.map(({ span }) => `${span.line}:${span.column}`);
  const placeWidth = places.reduce((width, place) => Math.max(width, place.length), 0);
  const typeWidth = tokens.reduce((width, { type }) => Math.max(width, type.length), 0);
  return tokens
    .map(
      ({ type, text }, index) => `${places[index].padEnd(placeWidth)}  ${type.padEnd(typeWidth)}  ${printable(text)}`,
    )
    .join("\n");
}
