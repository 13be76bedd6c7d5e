import { createInterface, type Interface } from "node:readline";
import type { Console } from "../../console.js";

/** Where the prompt's input comes from. */
export interface Source {
  /** Whether what it gives is whole statements, rather than single lines. */
  readonly isWhole: boolean;
  /** Shows the label and waits. There is nothing once the input has ended. */
  read(label: string): Promise<string | undefined>;
  close(): void;
}

/** Lines from a pipe, or from a terminal that cannot be drawn on. */
export class LineSource implements Source {
  readonly isWhole = false;
  private readonly reader: Interface;
  private readonly lines: AsyncIterator<string>;

  private isWaiting = false;

  /** `interrupt` is for Ctrl-C, and gives the label to ask with anew. */
  constructor(
    private readonly console: Console,
    private readonly interrupt: () => string,
  ) {
    this.reader = createInterface({ input: console.stdin, crlfDelay: Infinity });
    this.lines = this.reader[Symbol.asyncIterator]();
    if (console.stdin.isTTY) process.on("SIGINT", this.onSignal);
  }

  async read(label: string): Promise<string | undefined> {
    this.isWaiting = true;
    this.show(label);
    const { done, value } = await this.lines.next();
    this.isWaiting = false;
    if (done) this.show("\n");
    return done ? undefined : value;
  }

  close(): void {
    process.off("SIGINT", this.onSignal);
    this.reader.close();
  }

  private readonly onSignal = (): void => {
    const label = this.interrupt();
    this.show(this.isWaiting ? `\n${label}` : "\n");
  };

  private show(text: string): void {
    if (this.console.stdin.isTTY) this.console.echo.write(text);
  }
}
