import type { Diagram } from "../drawings/diagram.js";
import { sizeOf, toSvg } from "../drawings/svg.js";
import { glyphWarnings, type Rendering } from "./fonts.js";
import { makePdf } from "./pdf-document.js";

/** The longest side of a page that PDF readers accept, in points. */
const LONGEST_SIDE = 14_400;

/** One page, as large as the picture. */
export async function toPdf(diagram: Diagram): Promise<Rendering> {
  const [svg, { default: addSvg }] = await Promise.all([toSvg(diagram), import("svg-to-pdfkit")]);
  const { width, height } = sizeOf(svg);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const bytes = await makePdf((document) => {
    document.addPage({ size: [width * scale, height * scale], margin: 0 }).scale(scale);
    addSvg(document, svg, 0, 0, { width, height, fontCallback: (_, bold) => (bold ? "bold" : "regular") });
  });
  return { bytes, warnings: glyphWarnings(svg) };
}
