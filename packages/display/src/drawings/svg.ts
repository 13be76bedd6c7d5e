import { Fault } from "@minigql/diagnostics";
import type { Diagram } from "./diagram.js";
import { FONT_FAMILY, toDot } from "./dot.js";

/** A viewer may lack the font that the layout was made for. Verdana has nearly the same widths. */
const FONT_STACK = `${FONT_FAMILY}, Verdana, sans-serif`;
/** Graphviz's inline SVG lacks it, and its whole document names a remote DTD, which strict viewers refuse. */
const NAMESPACE = "http://www.w3.org/2000/svg";

/** Lays the diagram out with Graphviz compiled to WebAssembly. */
export async function toSvg(diagram: Diagram): Promise<string> {
  const dot = toDot(diagram);
  const graphviz = await (await import("@viz-js/viz")).instance();
  const { output, errors } = graphviz.render(dot, { format: "svg_inline" });
  if (output === undefined) {
    throw new Fault("CannotDraw", `the graph cannot be laid out: ${errors.map(({ message }) => message).join("; ")}`);
  }
  return output
    .slice(output.indexOf("<svg"))
    .replace(">", ` xmlns="${NAMESPACE}">`)
    .replaceAll(`font-family="${FONT_FAMILY}"`, `font-family="${FONT_STACK}"`);
}

/** The width and height, in points, of a picture made by `toSvg`. */
export function sizeOf(svg: string): { width: number; height: number } {
  const [, width, height] = /<svg width="([\d.]+)pt" height="([\d.]+)pt"/.exec(svg) ?? [];
  return { width: Number(width), height: Number(height) };
}
