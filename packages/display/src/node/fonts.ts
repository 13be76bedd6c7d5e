import { createRequire } from "node:module";
import type { Problem } from "@minigql/diagnostics";

/** A file whose text is set in the built-in font. */
export interface Rendering {
  readonly bytes: Uint8Array;
  readonly warnings: readonly Problem[];
}

const FILES = { regular: "DejaVuSans.ttf", bold: "DejaVuSans-Bold.ttf" } as const;
/** The scripts of South and East Asia and Ethiopia, and the emoji other than faces. */
const BEYOND_FONT =
  /[\u0900-\u0e7f\u0f00-\u109f\u1100-\u13ff\u1700-\u1cff\u2e80-\ud7ff\uff00-\uffef\u{10000}-\u{1f5ff}\u{1f644}-\u{3ffff}]/u;

export function fontPath(weight: keyof typeof FILES): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${FILES[weight]}`);
}

/** A warning if the text has characters that the built-in font cannot show. */
export function glyphWarnings(text: string): Problem[] {
  const [character] = BEYOND_FONT.exec(text) ?? [];
  if (character === undefined) return [];
  const message = `the built-in font lacks characters such as \`${character}\`, which may show as boxes`;
  return [{ code: "MissingGlyph", message, hint: "SVG and the text formats keep every character" }];
}
