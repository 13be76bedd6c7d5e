import { fontPaths } from "./fonts.js";

/** Makes a PDF with the fonts `regular` and `bold`. `draw` adds the pages. */
export async function makePdf(draw: (document: PDFKit.PDFDocument) => void): Promise<Uint8Array> {
  const [{ default: PdfDocument }, { buffer }] = await Promise.all([import("pdfkit"), import("node:stream/consumers")]);
  const document = new PdfDocument({ autoFirstPage: false, info: { Creator: "minigql" } });
  for (const [name, path] of Object.entries(await fontPaths())) document.registerFont(name, path);
  draw(document);
  document.end();
  return buffer(document);
}
