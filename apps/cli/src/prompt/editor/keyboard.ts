import { emitKeypressEvents, type Key as Keypress } from "node:readline";
import type { ReadStream } from "node:tty";

const PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l", start: "\x1b[200~", end: "\x1b[201~" };

export interface Key {
  /** Such as `left`, `ctrl-a` or `alt-b`. It is `text` for what is only to be inserted, such as all of a paste. */
  name: string;
  readonly text: string;
}

function nameOf({ name, ctrl, meta, shift, sequence = "" }: Keypress): string {
  if (!/\p{Cc}/u.test(sequence)) return "text";
  if (name === "escape") return name;
  const modifier = ctrl ? "ctrl-" : meta ? "alt-" : shift ? "shift-" : "";
  return modifier + (name === "return" ? "enter" : name);
}

/** The keys of a terminal, in order. Those that come while a statement runs wait for their turn. */
export class Keyboard {
  private keys: Key[] = [];
  private taken = 0;
  /** While a paste comes in. */
  private pasted?: string;
  private hasEnded = false;
  private previous?: Key;
  private wake?: () => void;

  /** `interrupt` hears of Ctrl-C at once, and tells whether it has used it. */
  constructor(
    private readonly input: ReadStream,
    private readonly output: NodeJS.WritableStream,
    private readonly interrupt: () => boolean,
  ) {
    emitKeypressEvents(input);
    input.on("keypress", this.onKeypress).on("data", this.afterBurst).on("end", this.onEnd).on("error", this.onEnd);
    this.seize();
  }

  get hasKeys(): boolean {
    return this.taken < this.keys.length;
  }

  /** There is none once the terminal has gone. */
  async next(): Promise<Key | undefined> {
    while (!this.hasKeys && !this.hasEnded) {
      this.dropKeys();
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return this.keys[this.taken++];
  }

  /** Gives the terminal back for as long as the process is stopped. */
  suspend(): void {
    this.release();
    process.kill(process.pid, "SIGTSTP");
    this.seize();
  }

  close(): void {
    this.release();
    this.input.off("keypress", this.onKeypress).off("data", this.afterBurst).pause();
  }

  private seize(): void {
    this.input.setRawMode(true);
    this.output.write(PASTE.on);
  }

  private release(): void {
    if (this.hasEnded) return;
    this.output.write(PASTE.off);
    this.input.setRawMode(false);
  }

  private dropKeys(): void {
    this.keys = [];
    this.taken = 0;
  }

  private readonly onKeypress = (_: string | undefined, keypress: Keypress): void => {
    const { pasted } = this;
    const key = { name: nameOf(keypress), text: keypress.sequence ?? "" };
    if (key.name === "ctrl-c") {
      this.dropKeys();
      this.pasted = undefined;
      if (!this.interrupt()) this.push(key);
    } else if (key.text === PASTE.start) {
      this.pasted = "";
    } else if (pasted === undefined) {
      this.push(key);
    } else if (key.text === PASTE.end) {
      this.pasted = undefined;
      this.push({ name: "text", text: pasted.replace(/\r\n?/g, "\n") });
    } else {
      this.pasted += key.text;
    }
  };

  private push(key: Key): void {
    const { previous } = this;
    this.previous = key;
    if (key.text === "\n" && previous?.text === "\r") return;
    // Not every terminal marks a paste, but nobody types a tab and the next key in one instant.
    if (previous?.name === "tab") previous.name = "text";
    this.keys.push(key);
    this.wake?.();
  }

  private readonly afterBurst = (): void => {
    if (this.previous?.name === "tab") this.previous = undefined;
  };

  private readonly onEnd = (): void => {
    this.hasEnded = true;
    this.wake?.();
  };
}
