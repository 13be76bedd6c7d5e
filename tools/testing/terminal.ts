import { setTimeout } from "node:timers/promises";
import { type IPty, spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

const PATIENCE_MS = 30_000;
const POLL_MS = 10;

interface Options {
  readonly columns?: number;
  readonly rows?: number;
  readonly env?: NodeJS.ProcessEnv;
}

/** A Node program on a pseudo-terminal, with an emulator that shows what a person would see. */
export class Terminal {
  /** The exit status. */
  readonly exit: Promise<number>;
  /** All that the program has written, control sequences too. */
  written = "";
  private readonly child: IPty;
  private readonly emulator: xterm.Terminal;
  private hasEnded = false;

  constructor(args: readonly string[], { columns: cols = 80, rows = 24, env }: Options = {}) {
    const plain = { ...process.env, TERM: "xterm-256color", NO_COLOR: "", FORCE_COLOR: "" };
    this.emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true, reflowCursorLine: true });
    this.child = spawn(process.execPath, [...args], { cols, rows, cwd: process.cwd(), env: { ...plain, ...env } });
    this.child.onData((data) => {
      this.written += data;
      this.emulator.write(data);
    });
    this.exit = new Promise((resolve) => {
      this.child.onExit(({ exitCode }) => {
        this.hasEnded = true;
        resolve(exitCode);
      });
    });
  }

  /** The rows, with those that have scrolled away, and with `▏` at the cursor. */
  get screen(): string {
    const buffer = this.emulator.buffer.active;
    const rows = Array.from({ length: buffer.length }, (_, at) => {
      const row = buffer.getLine(at);
      if (at !== buffer.baseY + buffer.cursorY) return row?.translateToString(true);
      return `${row?.translateToString(false, 0, buffer.cursorX)}▏${row?.translateToString(true, buffer.cursorX)}`;
    });
    return rows
      .map((row) => row?.trimEnd())
      .join("\n")
      .trimEnd();
  }

  type(keys: string): void {
    this.child.write(keys);
  }

  /** Marks the text as pasted only if the program has asked for that. */
  paste(text: string): void {
    const keys = text.replaceAll("\n", "\r");
    this.type(this.emulator.modes.bracketedPasteMode ? `\x1b[200~${keys}\x1b[201~` : keys);
  }

  resize(columns: number): void {
    this.emulator.resize(columns, this.emulator.rows);
    this.child.resize(columns, this.emulator.rows);
  }

  /** Gives the screen once it holds the text. */
  async shows(text: string): Promise<string> {
    const limits = Date.now() + PATIENCE_MS;
    while (!this.screen.includes(text)) {
      if (Date.now() > limits) throw new Error(`Waited for\n${text}\nbut the screen is\n${this.screen}`);
      await setTimeout(POLL_MS);
    }
    return this.screen;
  }

  async close(): Promise<void> {
    if (!this.hasEnded) this.child.kill("SIGKILL");
    await this.exit;
    this.emulator.dispose();
  }
}
