import type { ReaderToken } from "@minigql/parser/internal";
import type { Word } from "./tree.js";

/** A backslash before anything but a quote or a backslash stays, as in a Windows path. */
export function wordOf({ type, text, span }: ReaderToken): Word {
  return { text: type === "quoted" ? text.slice(1, -1).replace(/\\(["\\])/g, "$1") : text, span };
}

/** How to type a word. */
export function spell(text: string): string {
  return /^$|^["#]|[ \t]/.test(text) ? `"${text.replace(/["\\]/g, "\\$&")}"` : text;
}
