import { formatFloat, isList, type Value } from "@minigql/graph/internal";
import { encodeValue } from "../json/values.js";

const CHUNK_LENGTH = 1 << 16;

/** Without what no text file can hold: halves of surrogate pairs, and zeros, which make it look binary. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, "\ufffd");
}

/** A value for a place that holds only text. */
export function plainText(value: Value): string {
  if (isList(value)) return encodeValue(value, undefined);
  return typeof value === "number" ? formatFloat(value) : storable(String(value));
}

/** Lines, with their ends, in pieces of a size that is cheap to write. */
export function* chunked(lines: Iterable<string>): Iterable<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}
