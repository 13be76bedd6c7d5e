import type { StylesheetJson } from "cytoscape";

/** A canvas cannot read CSS, so it is given the theme's present colours. */
export function themeValue(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export function stylesheet(): StylesheetJson {
  const [surface, text, faint, line, path, accent] = ["surface", "text", "faint", "edge", "path", "accent"].map(
    themeValue,
  );
  const lettering = { "font-family": themeValue("sans"), "text-outline-color": surface, "min-zoomed-font-size": 6 };
  return [
    {
      selector: "node",
      style: {
        ...lettering,
        label: "data(caption)",
        width: 24,
        height: 24,
        "background-color": "data(colour)",
        "border-width": 2,
        "border-color": surface,
        color: text,
        "font-size": 12,
        "font-weight": 500,
        "text-valign": "bottom",
        "text-margin-y": 5,
        "text-wrap": "ellipsis",
        "text-max-width": "120px",
        "text-outline-width": 2,
      },
    },
    {
      selector: "edge",
      style: {
        ...lettering,
        width: 1.3,
        "curve-style": "bezier",
        "control-point-step-size": 30,
        "line-color": line,
        "target-arrow-color": line,
        "arrow-scale": 0.85,
        "target-distance-from-node": 3,
        color: faint,
        "font-size": 9,
        "text-rotation": "autorotate",
        "text-outline-width": 2.5,
      },
    },
    {
      selector: "edge:loop",
      style: {
        "control-point-step-size": 40,
        "loop-direction": "0deg",
        "loop-sweep": "-65deg",
        "text-rotation": "none",
      },
    },
    { selector: "edge.crowded", style: { width: 1, "line-opacity": 0.35 } },
    {
      selector: "edge.near",
      style: { "line-color": accent, "target-arrow-color": accent, "line-opacity": 1, "z-index": 1 },
    },
    { selector: "edge[?directed]", style: { "target-arrow-shape": "triangle" } },
    { selector: "edge.titled, edge:selected", style: { label: "data(title)" } },
    { selector: "node[?highlighted]", style: { "outline-width": 2.5, "outline-color": path } },
    {
      selector: "edge[?highlighted]",
      style: {
        width: 2.8,
        "line-color": path,
        "target-arrow-color": path,
        color: path,
        "line-opacity": 1,
        "z-index": 2,
      },
    },
    {
      selector: "node:selected",
      style: { "underlay-color": accent, "underlay-opacity": 0.25, "underlay-padding": 9, "underlay-shape": "ellipse" },
    },
    {
      selector: "edge:selected",
      style: { width: 2.8, "line-color": accent, "target-arrow-color": accent, "line-opacity": 1 },
    },
    { selector: ":active", style: { "overlay-opacity": 0 } },
  ];
}
