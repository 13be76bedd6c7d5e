import type { Problem } from "@minigql/diagnostics";

/** A file whose text is set in the built-in font. */
export interface Rendering {
  readonly bytes: Uint8Array;
  readonly warnings: readonly Problem[];
}

/** The scripts of South and East Asia and Ethiopia, and the emoji other than faces. */
const BEYOND_FONT =
  /[\u0900-\u0e7f\u0f00-\u109f\u1100-\u13ff\u1700-\u1cff\u2e80-\ud7ff\uff00-\uffef\u{10000}-\u{1f5ff}\u{1f644}-\u{3ffff}]/u;

export async function fontPaths(): Promise<{ regular: string; bold: string }> {
  // At the top of the file, this import would cost every start some milliseconds.
  const { resolve } = (await import("node:module")).createRequire(import.meta.url);
  return {
    regular: resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
    bold: resolve("dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf"),
  };
}

/** A warning if the text has characters that the built-in font cannot show. */
export function glyphWarnings(text: string): Problem[] {
  const [character] = BEYOND_FONT.exec(text) ?? [];
  if (character === undefined) return [];
  const message = `the built-in font lacks characters such as \`${character}\`, which may show as boxes`;
  return [{ code: "MissingGlyph", message, hint: "SVG and the text formats keep every character" }];
}
