import { Fault } from "@minigql/diagnostics";

/** What Cypher cannot say about the statement that follows. It stands in a comment, which Neo4j skips. */
export interface Note {
  /** Of the nodes that it creates, in order. */
  readonly keys?: readonly (string | null)[];
  /** Of all the edges that it creates. */
  readonly undirected?: boolean;
  /** MiniGQL, which holds once every script has run. */
  readonly declarations?: string;
}

const MARK = "minigql: {";

/** Neo4j reads `\u000a` as a line break even in a comment, so no backslash is left. */
export function printNote(note: Note): string {
  return `// minigql: ${JSON.stringify(note).replace(/[%\\;\p{Cc}\p{Zl}\p{Zp}]/gu, encodeURIComponent)}\n`;
}

function isNote({ keys = [], undirected = false, declarations = "" }: Record<string, unknown>): boolean {
  const hasKeys = Array.isArray(keys) && keys.every((key) => key === null || typeof key === "string");
  return hasKeys && typeof undirected === "boolean" && typeof declarations === "string";
}

export function damagedNote(): Fault {
  return new Fault(
    "DamagedFile",
    "the `// minigql:` comment does not fit the statement after it",
    "remove the comment",
  );
}

function parseNote(comment: string): Record<string, unknown> {
  try {
    return JSON.parse(decodeURIComponent(comment.slice(MARK.length - 1)));
  } catch {
    throw damagedNote();
  }
}

export function noteIn(comments: readonly string[]): Note {
  const note = Object.assign({}, ...comments.filter((comment) => comment.startsWith(MARK)).map(parseNote));
  if (isNote(note)) return note;
  throw damagedNote();
}
