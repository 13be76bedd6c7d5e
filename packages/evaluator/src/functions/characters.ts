import { BYTES_PER_VALUE, reserveList } from "../values/lists.js";

/** A character is a code point, which a JavaScript string holds in one code unit or in two. */

const SURROGATE = /[\ud800-\udfff]/;

function widthAt(text: string, index: number): number {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
}

export function countCharacters(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index += widthAt(text, index)) count++;
  return count;
}

/** The index that lies `count` characters after the index `from`, or the end of the text. */
function skip(text: string, from: number, count: number): number {
  let index = from;
  for (let left = count; left > 0 && index < text.length; left--) index += widthAt(text, index);
  return index;
}

export function sliceCharacters(text: string, start: number, length?: number): string {
  const from = skip(text, 0, start);
  return text.slice(from, length === undefined ? undefined : skip(text, from, length));
}

/** The characters from the last to the first. */
export function backwards(text: string): string[] {
  reserveList(text.length, BYTES_PER_VALUE);
  return [...text].reverse();
}
