import type { Draft } from "./draft.js";
import type { History } from "./history.js";
import type { Key } from "./keyboard.js";

/** A walk through the history while one entry is edited. What was typed at each stop is there on the way back. */
export class Recall {
  private at: number;
  private readonly edited = new Map<number, string>();
  /** While Ctrl-R searches. */
  private search?: { readonly text: string; readonly from: number; readonly isFound: boolean };

  constructor(
    private readonly history: History,
    private readonly draft: Draft,
  ) {
    this.at = history.entries.length;
  }

  /** Whether the draft is an entry just as it was run. */
  get isUnchanged(): boolean {
    return this.draft.text === this.history.entries[this.at];
  }

  get question(): string | undefined {
    return this.search && `${this.search.isFound ? "search" : "not found"}: ${this.search.text}`;
  }

  step(by: 1 | -1): void {
    if (this.at + by >= 0 && this.at + by <= this.history.entries.length) this.goTo(this.at + by);
  }

  startSearch(): void {
    this.search = { text: "", from: this.at, isFound: true };
  }

  /** Whether the key belongs to a search. Any other ends it, and then does what it always does. */
  takes({ name, text }: Key): boolean {
    const { search } = this;
    if (!search) return false;
    if (name === "text") this.find(search.text + text, this.at + 1, search.from);
    else if (name === "backspace") this.find([...search.text].slice(0, -1).join(""), search.from, search.from);
    else if (name === "ctrl-r") this.find(search.text, this.at, search.from);
    else this.search = undefined;
    if (name === "ctrl-g") this.goTo(search.from);
    return this.search !== undefined;
  }

  private find(text: string, end: number, from: number): void {
    const found = this.history.find(text, end);
    this.search = { text, from, isFound: found >= 0 };
    if (found >= 0) this.goTo(found);
  }

  private goTo(at: number): void {
    this.edited.set(this.at, this.draft.text);
    this.at = at;
    this.draft.set(this.edited.get(at) ?? this.history.entries[at]);
  }
}
