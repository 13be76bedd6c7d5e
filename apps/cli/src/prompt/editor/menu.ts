import { printable } from "@minigql/diagnostics/internal";
import { charactersOf, clipped } from "./characters.js";
import type { Draft } from "./draft.js";
import type { Display } from "./layout.js";

const MOST_ROWS = 8;
const GAP = 2;

/** What could stand in place of the text from `start` to `end`. */
export interface Completions {
  readonly start: number;
  readonly end: number;
  readonly items: readonly { readonly label: string; readonly insert: string }[];
}

function sharedStart(texts: readonly string[]): string {
  const characters = charactersOf(texts[0]);
  while (!texts.every((text) => text.startsWith(characters.join("")))) characters.pop();
  return characters.join("");
}

/** The choices that Tab offers and then steps through. */
export class Menu {
  private chosen = -1;
  private readonly head: string;
  private readonly tail: string;
  readonly labels: readonly string[];

  /** Writes as much into the draft as all the items agree on. */
  constructor(
    private readonly draft: Draft,
    private readonly completions: Completions,
  ) {
    const { start, end, items } = completions;
    this.head = draft.text.slice(0, start);
    this.tail = draft.text.slice(end);
    this.labels = items.map(({ label }) => printable(label));
    const shared = sharedStart(items.map(({ insert }) => insert));
    if (items.length === 1 || shared.length > end - start) this.write(shared);
  }

  step(by: 1 | -1): void {
    const { items } = this.completions;
    this.chosen = (Math.max(this.chosen, by < 0 ? 0 : -1) + by + items.length) % items.length;
    this.write(items[this.chosen].insert);
  }

  /** The page of the list that holds the chosen item. */
  lines({ columns, color, measure }: Display): string[] {
    const labels = this.labels.map((label) => clipped(label, columns - GAP, measure));
    const width = labels.reduce((widest, label) => Math.max(widest, measure(label)), 0) + GAP;
    const perRow = Math.max(1, Math.floor(columns / width));
    const perPage = perRow * MOST_ROWS;
    const first = Math.floor(Math.max(this.chosen, 0) / perPage) * perPage;
    const lines: string[] = [];
    labels.slice(first, first + perPage).forEach((label, at) => {
      const cell = color && first + at === this.chosen ? `\x1b[7m${label}\x1b[0m` : label;
      const row = Math.floor(at / perRow);
      lines[row] = (lines[row] ?? "") + cell + " ".repeat(width - measure(label));
    });
    const more = labels.length - first - perPage;
    return [
      ...lines.map((line) => line.trimEnd()),
      ...(more > 0 ? [clipped(`and ${more} more`, columns, measure)] : []),
    ];
  }

  private write(insert: string): void {
    this.draft.set(this.head + insert + this.tail, this.head.length + insert.length);
  }
}
