import { setImmediate } from "node:timers/promises";
import type { ReadStream, WriteStream } from "node:tty";
import { printable } from "@minigql/diagnostics/internal";
import type { Source } from "../input/source.js";
import { clipped } from "./characters.js";
import { Draft } from "./draft.js";
import type { History } from "./history.js";
import { type Key, Keyboard } from "./keyboard.js";
import type { Stretch, View } from "./layout.js";
import { type Completions, Menu } from "./menu.js";
import { Recall } from "./recall.js";
import { Screen } from "./screen.js";

/** What the editor asks about the text. It knows no language itself. */
export interface Language {
  isComplete(text: string): boolean;
  stretches(text: string): readonly Stretch[];
  complete(text: string, cursor: number): Promise<Completions>;
}

export interface Terminal {
  readonly input: ReadStream;
  readonly output: WriteStream;
  readonly color: boolean;
}

type Place = "left" | "right" | "wordLeft" | "wordRight" | "spaceLeft" | "lineStart" | "lineEnd";

const ALIASES: Readonly<Record<string, string>> = {
  "ctrl-a": "home",
  "ctrl-e": "end",
  "ctrl-b": "left",
  "ctrl-f": "right",
  "ctrl-p": "up",
  "ctrl-n": "down",
  "ctrl-left": "alt-b",
  "alt-left": "alt-b",
  "ctrl-right": "alt-f",
  "alt-right": "alt-f",
};

const MOVES: Readonly<Record<string, Place>> = {
  left: "left",
  right: "right",
  home: "lineStart",
  end: "lineEnd",
  "alt-b": "wordLeft",
  "alt-f": "wordRight",
};

const DELETIONS: Readonly<Record<string, Place>> = { backspace: "left", delete: "right", "ctrl-d": "right" };

/** Deletions that Ctrl-Y brings back. */
const CUTS: Readonly<Record<string, Place>> = {
  "ctrl-u": "lineStart",
  "ctrl-k": "lineEnd",
  "ctrl-w": "spaceLeft",
  "alt-backspace": "wordLeft",
  "alt-d": "wordRight",
};

const INDENT = "  ";
/** A longer text is pasted data, and colouring it at each key would show. */
const LONGEST_COLOURED = 20_000;

/** Edits one entry after another, each of any number of lines. Node's own editor has one line and no colours. */
export class Editor implements Source {
  readonly isWhole = true;
  private readonly keyboard: Keyboard;
  private readonly screen: Screen;
  private readonly draft = new Draft();
  private recall: Recall;
  private menu?: Menu;
  private notice?: string;
  private lastCut = "";
  /** While it reads. */
  private label?: string;

  /** `interrupt` is for Ctrl-C between two reads. */
  constructor(
    private readonly terminal: Terminal,
    private readonly language: Language,
    private readonly history: History,
    interrupt: () => void,
  ) {
    this.screen = new Screen(terminal.output, terminal.color);
    this.recall = new Recall(history, this.draft);
    this.keyboard = new Keyboard(terminal.input, terminal.output, () => {
      if (this.label === undefined) interrupt();
      return this.label === undefined;
    });
    terminal.output.on("resize", this.redraw);
  }

  async read(label: string): Promise<string | undefined> {
    const { draft, keyboard } = this;
    this.label = label;
    // Lets a Ctrl-C in between the statements of a paste.
    await setImmediate();
    for (;;) {
      if (!keyboard.hasKeys) await this.redraw();
      const key = await keyboard.next();
      if (!key || (key.name === "ctrl-d" && draft.text === "")) return void (await this.finish());
      if (this.recall.takes(key)) continue;
      if (key.name === "enter" && (this.recall.isUnchanged || this.language.isComplete(draft.text))) break;
      await this.press(key);
    }
    this.history.add(draft.text.trim());
    return this.finish();
  }

  close(): void {
    this.terminal.output.off("resize", this.redraw);
    this.keyboard.close();
  }

  private async press({ name: given, text }: Key): Promise<void> {
    const { draft } = this;
    const name = ALIASES[given] ?? given;
    this.notice = undefined;
    if (name === "tab" || name === "shift-tab") return this.complete(name === "tab" ? 1 : -1);
    this.menu = undefined;
    if (name === "text") draft.insert(text);
    else if (name === "enter" || name === "alt-enter") draft.insert("\n");
    else if (name in MOVES) draft.moveTo(draft[MOVES[name]]);
    else if (name in DELETIONS) draft.cutTo(draft[DELETIONS[name]]);
    else if (name in CUTS) this.lastCut = draft.cutTo(draft[CUTS[name]]) || this.lastCut;
    else if (name === "ctrl-y") draft.insert(this.lastCut);
    else if (name === "up") this.climb(draft.above, -1);
    else if (name === "down") this.climb(draft.below, 1);
    else if (name === "ctrl-r") this.recall.startSearch();
    else if (name === "ctrl-l") this.screen.clear();
    else if (name === "ctrl-c") this.discard();
    else if (name === "ctrl-z" && process.platform !== "win32") this.suspend();
  }

  /** An entry that was just recalled is passed in one step, however many lines it has. */
  private climb(place: number | undefined, by: 1 | -1): void {
    if (place === undefined || (this.recall.isUnchanged && this.draft.after === "")) this.recall.step(by);
    else this.draft.moveTo(place);
  }

  private async complete(by: 1 | -1): Promise<void> {
    const { draft } = this;
    if (this.menu) return this.menu.step(by);
    if (draft.lineStart > 0 && draft.before.slice(draft.lineStart).trim() === "") return draft.insert(INDENT);
    // The schema may be out of reach, as in a file that is busy. The statement will tell of that when it runs.
    const completions = await this.language.complete(draft.text, draft.cursor).catch(() => undefined);
    if (!completions?.items.length) return;
    const menu = new Menu(draft, completions);
    if (completions.items.length > 1) this.menu = menu;
  }

  private discard(): void {
    if (this.draft.text === "") this.notice = "`.quit` or Ctrl-D leaves";
    else this.lastCut = this.draft.text;
    this.startAnew();
  }

  private suspend(): void {
    this.screen.leave(this.view(this.draft.text));
    this.keyboard.suspend();
  }

  private async finish(): Promise<string> {
    const text = this.draft.text.trimEnd();
    await this.loadWidths();
    this.screen.leave(this.view(text));
    this.startAnew();
    this.notice = undefined;
    this.label = undefined;
    return text;
  }

  private startAnew(): void {
    this.draft.set("");
    this.menu = undefined;
    this.recall = new Recall(this.history, this.draft);
  }

  private readonly redraw = async (): Promise<void> => {
    await this.loadWidths();
    if (this.label !== undefined) this.screen.draw(this.view(this.draft.text));
  };

  private async loadWidths(): Promise<void> {
    const texts = [this.draft.text, this.recall.question ?? "", ...(this.menu?.labels ?? [])];
    await this.screen.learnWidths(texts);
  }

  private view(text: string): View {
    const { screen, label = "" } = this;
    const remark = this.recall.question ?? this.notice;
    const footer = remark ? [clipped(printable(remark), screen.columns, screen.measure)] : this.menu?.lines(screen);
    const stretches = screen.color && text.length <= LONGEST_COLOURED ? this.language.stretches(text) : [];
    return { label, text, cursor: this.draft.cursor, stretches, footer: footer ?? [] };
  }
}
