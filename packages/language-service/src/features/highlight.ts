import type { Piece } from "@minigql/parser/internal/editing";
import { analyse } from "../analysis.js";
import type { Document, Kind, Range } from "../document.js";

export interface Highlight extends Range {
  readonly kind: Kind;
}

const KINDS_BY_TYPE: Readonly<Record<string, Kind>> = {
  comment: "comment",
  parameter: "parameter",
  string: "string",
  badString: "string",
  regex: "string",
  quoted: "string",
  joined: "string",
  number: "number",
  integer: "number",
  int: "number",
};

/** For a token that the tree does not have as a name. */
function kindOf({ type, text, terminals }: Piece): Kind | undefined {
  if (Object.hasOwn(KINDS_BY_TYPE, type)) return KINDS_BY_TYPE[type];
  if (type === "unclosed") return /^["'`]/.test(text) ? "string" : "comment";
  if (type === "stray" || type === "newline") return undefined;
  if ([...terminals].some((terminal) => /^\w+$/.test(terminal))) return "keyword";
  if (terminals.has("%name") || terminals.has("%word")) return "variable";
  return /^[()[\]{},;:]$/.test(text) ? undefined : "operator";
}

/** The ranges are in order and do not overlap. Brackets and separators have none. */
export function highlight(document: Document): Highlight[] {
  const { pieces, mentions } = analyse(document);
  const highlights: Highlight[] = [];
  let next = 0;
  for (const piece of pieces) {
    const { start, end } = piece.span;
    while (next < mentions.length && mentions[next].end <= start) next++;
    const isName = piece.type !== "comment" && mentions[next]?.start < end;
    const kind = isName ? mentions[next].kind : kindOf(piece);
    if (kind) highlights.push({ start, end, kind });
  }
  return highlights;
}
