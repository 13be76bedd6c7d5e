import { UNLABELLED } from "@minigql/graph/internal";
import { span } from "../dom.js";

/** They show on light and on dark, and none is near the orange of a path. */
const COLOURS = ["#5b7cfa", "#14b8a6", "#d665c9", "#84b928", "#22a7e0", "#9b6df0", "#e5647f", "#8593a8", "#b8a135"];

const given = new Map<string, string>();

export function typeName(title: string): string {
  return title || UNLABELLED;
}

/** A type keeps its colour in every view. */
export function colourOf(title: string): string {
  const colour = given.get(typeName(title)) ?? COLOURS[given.size % COLOURS.length];
  given.set(typeName(title), colour);
  return colour;
}

export function forgetColours(): void {
  given.clear();
}

export function dot(title: string): HTMLElement {
  const made = span("dot");
  made.style.background = colourOf(title);
  return made;
}
