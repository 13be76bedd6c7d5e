import { analyse, mentionAt } from "../analysis.js";
import type { Document, Range } from "../document.js";
import { groupOf } from "../names/groups.js";
import type { Mention } from "../names/mention.js";

export interface Hover extends Range {
  /** Plain text. */
  readonly text: string;
}

/** The type of the name at the offset, or what a function does. */
export function hover(document: Document, offset: number): Hover | undefined {
  const mention = mentionAt(analyse(document), offset);
  const text = mention?.meaning?.().description;
  return mention && text ? { start: mention.start, end: mention.end, text } : undefined;
}

function groupAt(document: Document, offset: number): Mention[] {
  const analysis = analyse(document);
  const mention = mentionAt(analysis, offset);
  return mention ? groupOf(mention, analysis.mentions) : [];
}

/** Where the text introduces the name at the offset. */
export function definition(document: Document, offset: number): Range | undefined {
  const declaration = groupAt(document, offset).find(({ declares }) => declares);
  return declaration && { start: declaration.start, end: declaration.end };
}

/** Every place that names the same thing as the name at the offset. */
export function references(document: Document, offset: number): Range[] {
  return groupAt(document, offset).map(({ start, end }) => ({ start, end }));
}
