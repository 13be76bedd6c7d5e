import { homedir } from "node:os";
import { entryAt, namesIn } from "../input/files.js";
import type { Completions } from "./editor/menu.js";

const WORD = /"[^"]*"?|'[^']*'?|\S+/g;

/** A path as it was typed: perhaps in quotes, perhaps from `~`. */
export function pathIn(text: string): string {
  return text.replace(/^(["'])(.*?)\1?$/, "$2").replace(/^~(?=[/\\]|$)/, () => homedir());
}

/** One path, blanks and all, if there is such a file. Otherwise each word is one. */
export function pathsIn(text: string): string[] {
  return entryAt(pathIn(text)) ? [pathIn(text)] : (text.match(WORD) ?? []).map(pathIn);
}

/** Where the last of several paths starts. */
export function lastPathStart(text: string): number {
  const last = [...text.matchAll(WORD)].at(-1);
  return last && last.index + last[0].length === text.length ? last.index : text.length;
}

/** The paths that the text from `start` on is the beginning of. A folder's quote stays open, for more to follow. */
export function completePath(text: string, start: number): Completions {
  const typed = text.slice(start).replace(/^["']/, "");
  const folder = typed.replace(/[^/\\]*$/, "");
  const prefix = typed.slice(folder.length);
  const names = namesIn(pathIn(folder) || ".").filter((name) => name.startsWith(prefix) && (prefix || name[0] !== "."));
  const quote = /^["']/.exec(text.slice(start))?.[0] ?? (names.some((name) => /\s/.test(name)) ? '"' : "");
  const items = names.sort().map((name) => {
    const isFolder = entryAt(pathIn(folder) + name)?.isDirectory();
    return { label: isFolder ? `${name}/` : name, insert: quote + folder + name + (isFolder ? "/" : quote) };
  });
  return { start, end: text.length, items };
}
