import { definition, hover, references } from "@minigql/language-service";
import {
  type DocumentHighlight,
  type Hover,
  type Location,
  MarkupKind,
  type ReferenceParams,
} from "vscode-languageserver";
import type { Program } from "../programs.js";
import { rangeIn } from "../text.js";

/** Plain text, so that a name from the data is never read as markup. */
export function hoverAt({ source, document }: Program, offset: number): Hover | null {
  const found = hover(document, offset);
  return found ? { range: rangeIn(source, found), contents: { kind: MarkupKind.PlainText, value: found.text } } : null;
}

export function definitionAt({ source, document }: Program, offset: number): Location | null {
  const found = definition(document, offset);
  return found ? { uri: source.uri, range: rangeIn(source, found) } : null;
}

export function referencesAt({ source, document }: Program, offset: number, { context }: ReferenceParams): Location[] {
  const leftOut = context.includeDeclaration ? undefined : definition(document, offset);
  return references(document, offset)
    .filter(({ start }) => start !== leftOut?.start)
    .map((found) => ({ uri: source.uri, range: rangeIn(source, found) }));
}

export function highlightsAt({ source, document }: Program, offset: number): DocumentHighlight[] {
  return references(document, offset).map((found) => ({ range: rangeIn(source, found) }));
}
