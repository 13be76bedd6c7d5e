import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { entryAt } from "../../input/files.js";
import { writeOutput } from "../../output/destinations.js";

const MOST_ENTRIES = 1000;
/** A longer entry is pasted data. It can be recalled until the prompt ends. */
const LONGEST_KEPT = 20_000;
const PRIVATE = { file: { mode: 0o600 }, folder: { mode: 0o700, recursive: true } };

export function historyPath({ XDG_STATE_HOME: state = "" }: NodeJS.ProcessEnv): string {
  return join(isAbsolute(state) ? state : join(homedir(), ".local", "state"), "minigql", "history");
}

function entryIn(line: string): string[] {
  try {
    const entry: unknown = JSON.parse(line);
    return typeof entry === "string" ? [entry] : [];
  } catch {
    return [];
  }
}

/** Each line starts with its line feed, so that one which was cut short does not spoil the next. */
function lineOf(entry: string): string {
  return `\n${JSON.stringify(entry)}`;
}

/** What was entered, oldest first. The file has a JSON string on each line, and several prompts may add to it at once. */
export class History {
  /** Without a path, the entries last as long as the prompt. */
  constructor(
    readonly entries: string[] = [],
    private readonly path?: string,
  ) {}

  /** Rejects if the file cannot be used. A device or a pipe in its place is left alone, as a way to keep no history. */
  static async open(path: string): Promise<History> {
    const entry = entryAt(path);
    if (entry && !entry.isFile() && !entry.isDirectory()) return new History();
    mkdirSync(dirname(path), PRIVATE.folder);
    appendFileSync(path, "", PRIVATE.file);
    const all = readFileSync(path, "utf8").split("\n").flatMap(entryIn);
    const entries = all.slice(-MOST_ENTRIES);
    if (all.length >= 2 * MOST_ENTRIES) await writeOutput(path, [entries.map(lineOf).join("")]);
    return new History(entries, path);
  }

  add(entry: string): void {
    if (entry === "" || entry === this.entries.at(-1)) return;
    this.entries.push(entry);
    try {
      if (this.path && entry.length <= LONGEST_KEPT) appendFileSync(this.path, lineOf(entry), PRIVATE.file);
    } catch {
      // A full disk must not keep a statement from running.
    }
  }

  /** The number of the latest entry before `end` that holds the text in any letter case, or -1. */
  find(text: string, end: number): number {
    return this.entries.findLastIndex((entry, at) => at < end && entry.toLowerCase().includes(text.toLowerCase()));
  }
}
