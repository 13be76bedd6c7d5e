import { assertDrawable, type Card, type Diagram, type Link } from "./diagram.js";
import { captionLabel, cardLabel, legendLabel, linkLabel } from "./labels.js";
import { chooseLayout, type Layout } from "./layout.js";
import { HIGHLIGHT, INK, Palette } from "./palette.js";

export const FONT_FAMILY = "DejaVu Sans";
const HIGHLIGHTED = `color="${HIGHLIGHT}", penwidth=3`;

function detailedStatements({ cards, links }: Diagram, layout: Layout): string[] {
  const palette = new Palette();
  return [
    `node [margin="0.1,0.05", penwidth=1.2]`,
    `edge [color="${INK.line}", penwidth=1.2, arrowsize=0.8]`,
    ...cards.map((card) => nodeStatement(card, palette, cardLabel)),
    ...links.map((link) => edgeStatement(link, layout, `label=${linkLabel(link)}`)),
  ];
}

function crowdedStatements({ cards, links }: Diagram, layout: Layout): string[] {
  const [nodeColors, edgeColors] = [new Palette(), new Palette()];
  const opacity = links.length > 1000 ? "38" : "80";
  const statements = [
    `node [margin="0.08,0.04"]`,
    "edge [penwidth=0.7, arrowsize=0.5]",
    ...cards.map((card) => nodeStatement(card, nodeColors, captionLabel)),
    ...links.map((link) => edgeStatement(link, layout, `color="${edgeColors.of(link.title).border}${opacity}"`)),
  ];
  const legend = [
    ...[...nodeColors.swatches].map(([title, swatch]) => [`■ ${title || "no label"}`, swatch] as const),
    ...[...edgeColors.swatches].map(([title, swatch]) => [`→ ${title}`, swatch] as const),
  ];
  return [...statements, `label=${legendLabel(legend, Math.round(10 + Math.sqrt(cards.length) / 2))}`];
}

function nodeStatement(card: Card, palette: Palette, label: typeof cardLabel): string {
  const swatch = palette.of(card.title);
  const border = card.highlighted ? HIGHLIGHTED : `color="${swatch.border}"`;
  return `${card.id} [${border}, fillcolor="${swatch.fill}", label=${label(card, swatch)}]`;
}

function edgeStatement(link: Link, { lengthOf }: Layout, look: string): string {
  const attributes = [
    !link.directed && "dir=none",
    lengthOf && `len=${lengthOf(link).toFixed(1)}`,
    look,
    link.highlighted && HIGHLIGHTED,
  ];
  return `${link.source} -> ${link.target} [${attributes.filter(Boolean).join(", ")}]`;
}

/** The diagram in Graphviz's DOT language, with the layout engine that suits its size. */
export function toDot(diagram: Diagram): string {
  const [nodeCount, edgeCount] = [diagram.cards.length, diagram.links.length];
  assertDrawable({ nodeCount, edgeCount });
  const layout = chooseLayout(diagram);
  const font = `fontname="${FONT_FAMILY}"`;
  const statements = [
    `graph [${layout.graphAttributes}, pad=0.3, outputorder=edgesfirst, ${font}]`,
    `node [shape=box, style="rounded,filled", width=0, height=0, ${font}]`,
    `edge [${font}]`,
    ...(layout.detailed ? detailedStatements(diagram, layout) : crowdedStatements(diagram, layout)),
  ];
  if (nodeCount === 0) statements.push(`label="The graph is empty."`, `fontcolor="${INK.faint}"`);
  return `digraph minigql {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}
