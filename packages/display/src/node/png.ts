import type { Diagram } from "../drawings/diagram.js";
import { FONT_FAMILY } from "../drawings/dot.js";
import { sizeOf, toSvg } from "../drawings/svg.js";
import { fontPaths, glyphWarnings, type Rendering } from "./fonts.js";

const PIXELS_PER_POINT = 2;
const MOST_PIXELS = 24_000_000;

/** Two pixels to a point, or fewer if the picture would be huge. */
export async function toPng(diagram: Diagram): Promise<Rendering> {
  const [svg, { Resvg }] = await Promise.all([toSvg(diagram), import("@resvg/resvg-js")]);
  const { width, height } = sizeOf(svg);
  const scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (width * height)));
  const warnings = glyphWarnings(svg);
  const renderer = new Resvg(svg, {
    background: "white",
    fitTo: { mode: "width", value: Math.ceil(width * scale) },
    logLevel: "off",
    font: {
      fontFiles: Object.values(await fontPaths()),
      defaultFontFamily: FONT_FAMILY,
      // Searching the system's fonts is slow.
      loadSystemFonts: warnings.length > 0,
    },
  });
  return { bytes: renderer.render().asPng(), warnings };
}
