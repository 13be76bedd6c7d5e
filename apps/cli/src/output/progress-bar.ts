import type { Sink } from "../console.js";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const WIDEST_BAR = 30;
const CLEAR_LINE = "\r\x1b[K";

interface Progress {
  readonly bytes: number;
  readonly totalBytes?: number;
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

function lineFor({ bytes, totalBytes }: Progress, width: number): string {
  if (!totalBytes) return `loading ${megabytes(bytes)}`;
  const share = Math.min(bytes / totalBytes, 1);
  const amount = `${String(Math.floor(share * 100)).padStart(3)}% of ${megabytes(totalBytes)}`;
  const cells = Math.max(0, Math.min(WIDEST_BAR, width - `loading  ${amount} `.length));
  return `loading ${"█".repeat(Math.floor(share * cells)).padEnd(cells, "░")} ${amount}`;
}

/** Shows how far a load has come, once it has taken a second, and only on a terminal. */
export class ProgressBar {
  private due = Date.now() + QUIET_MS;
  private isShown = false;

  constructor(private readonly sink: Sink) {}

  update(progress: Progress): void {
    if (Date.now() < this.due) return;
    this.due = Date.now() + REDRAW_MS;
    const { width } = this.sink;
    if (width === undefined || process.env.TERM === "dumb") return;
    this.isShown = true;
    // A line that wrapped could not be drawn over.
    void this.sink.write(CLEAR_LINE + lineFor(progress, width).slice(0, width - 1));
  }

  async clear(): Promise<void> {
    if (this.isShown) await this.sink.write(CLEAR_LINE);
  }
}
