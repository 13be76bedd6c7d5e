import { Fault } from "@minigql/diagnostics";
import { formatValue, type ListValue } from "@minigql/graph";
import { reserve } from "@minigql/memory";
import { BYTES_PER_VALUE, reserveList } from "../values/lists.js";
import { backwards, countCharacters, sliceCharacters } from "./characters.js";
import { choose } from "./choice.js";
import type { Implementations } from "./implementation.js";

const LONG_TEXT = 1 << 12;
const NORMAL_FORMS = ["NFC", "NFD", "NFKC", "NFKD"];

function nonNegative(name: string, value: bigint): number {
  if (value >= 0n) return Number(value);
  throw new Fault("NumberOutOfRange", `\`${name}\` cannot be negative, but is ${value}`);
}

function trimStart(text: string, unwanted: string | undefined): string {
  if (unwanted === undefined) return text.trimStart();
  return text.slice(leadingWidth(text, unwanted));
}

function trimEnd(text: string, unwanted: string | undefined): string {
  if (unwanted === undefined) return text.trimEnd();
  return text.slice(0, text.length - leadingWidth(backwards(text), unwanted));
}

/** How many code units the characters take before the first that is not among the `unwanted`. */
function leadingWidth(characters: Iterable<string>, unwanted: string): number {
  const members = new Set(unwanted);
  let width = 0;
  for (const character of characters) {
    if (!members.has(character)) break;
    width += character.length;
  }
  return width;
}

/** At most so many. A long text is searched, as the bound from its length alone would refuse too much. */
function pieceCount(text: string, separator: string): number {
  if (separator === "" || text.length < LONG_TEXT) return text.length + 1;
  let count = 1;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length)) count++;
  return count;
}

function split(text: string, separator: string): string[] {
  if (text === "") return [""];
  reserveList(pieceCount(text, separator), BYTES_PER_VALUE);
  return separator === "" ? [...text] : text.split(separator);
}

function splitAtAny(text: string, separators: ListValue): string[] | null {
  let parts = [text];
  for (const separator of separators) {
    if (separator === null) return null;
    if (typeof separator !== "string") {
      throw new Fault("InvalidArgumentType", `a separator must be a string, but one is ${formatValue(separator)}`);
    }
    parts = parts.flatMap((part) => split(part, separator));
  }
  return parts;
}

/** An empty `search` is found around every character. */
function replace(text: string, search: string, replacement: string): string {
  const pieces = pieceCount(text, search);
  reserve(pieces * (BYTES_PER_VALUE + replacement.length));
  if (search === "") return [...text, ""].map((character) => replacement + character).join("");
  return text.split(search).join(replacement);
}

const toUpper = ([text]: readonly [string]): string => text.toUpperCase();
const toLower = ([text]: readonly [string]): string => text.toLowerCase();
const characterLength = ([text]: readonly [string]): bigint => BigInt(countCharacters(text));
const trim = ([text, unwanted]: readonly [string, string | undefined]): string =>
  trimEnd(trimStart(text, unwanted), unwanted);

export const STRINGS: Implementations<"strings"> = {
  toUpper,
  upper: toUpper,
  toLower,
  lower: toLower,
  trim,
  btrim: trim,
  ltrim: ([text, unwanted]) => trimStart(text, unwanted),
  rtrim: ([text, unwanted]) => trimEnd(text, unwanted),
  left: ([text, length]) => sliceCharacters(text, 0, nonNegative("length", length)),
  right: ([text, length]) => sliceCharacters(text, countCharacters(text) - nonNegative("length", length)),
  substring: ([text, start, length]) =>
    sliceCharacters(text, nonNegative("start", start), length === undefined ? length : nonNegative("length", length)),
  replace: ([text, search, replacement]) => replace(text, search, replacement),
  split: ([text, separator]) => (typeof separator === "string" ? split(text, separator) : splitAtAny(text, separator)),
  normalize: ([text, form = "NFC"]) => text.normalize(choose("a normal form", form, NORMAL_FORMS)),
  char_length: characterLength,
  character_length: characterLength,
};
