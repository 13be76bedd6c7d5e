import { fstatSync, writeSync } from "node:fs";
import { Fault } from "@minigql/diagnostics";
import { systemReason } from "./faults.js";
import { entryAt } from "./input/files.js";

/** Standard output or standard error. */
export interface Sink {
  /** In cells, if it is a terminal. */
  readonly width?: number;
  readonly color: boolean;
  /** Whether the reader has left, as `head` does. Later writes are dropped. */
  readonly closed: boolean;
  write(text: string): Promise<void>;
}

/** The standard streams. The command reaches them only through this, so that tests can run it in process. */
export interface Console {
  readonly stdin: NodeJS.ReadableStream & { readonly isTTY?: boolean };
  readonly stdout: Sink;
  readonly stderr: Sink;
  /** Where the prompt echoes what is typed. */
  readonly echo: NodeJS.WritableStream;
}

const DEFAULT_WIDTH = 80;
const FULL_PIPE_WAIT_MS = 1;

/** Writes to a pipe or a file directly, since Node's stream for one takes milliseconds to load. */
class DescriptorSink implements Sink {
  closed = false;

  constructor(
    private readonly descriptor: number,
    private readonly stream: () => NodeJS.WriteStream,
  ) {}

  get width(): number | undefined {
    return this.terminal && (this.terminal.columns || DEFAULT_WIDTH);
  }

  get color(): boolean {
    const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
    if (NO_COLOR) return false;
    return FORCE_COLOR ? FORCE_COLOR !== "0" : this.terminal !== undefined && TERM !== "dumb";
  }

  async write(text: string): Promise<void> {
    // Only Node's stream shows text beyond ASCII on a Windows console.
    if (this.terminal?.write(text) !== undefined) return;
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length && !this.closed; ) {
      try {
        written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        await this.recover(error as NodeJS.ErrnoException);
      }
    }
  }

  private get terminal(): NodeJS.WriteStream | undefined {
    const target = fstatSync(this.descriptor);
    // This comes second, and always: while the last `stat` was of a pipe, Node 20's `require` follows no links.
    const nullDevice = entryAt("/dev/null");
    const mayBeTerminal = target.isCharacterDevice() && target.rdev !== nullDevice?.rdev;
    return mayBeTerminal && this.stream().isTTY ? this.stream() : undefined;
  }

  private async recover(error: NodeJS.ErrnoException): Promise<void> {
    if (error.code === "EAGAIN") return new Promise((resume) => setTimeout(resume, FULL_PIPE_WAIT_MS));
    this.closed = true;
    const readerLeft = error.code === "EPIPE" || error.code === "EOF" || error.code === "ECONNRESET";
    // A failure of standard error has nowhere to be told.
    if (readerLeft || this.descriptor === 2) return;
    throw new Fault("FileNotWritable", `cannot write the output: ${systemReason(error)}`);
  }
}

export function processConsole(): Console {
  return {
    stdout: new DescriptorSink(1, () => process.stdout),
    stderr: new DescriptorSink(2, () => process.stderr),
    get stdin() {
      return process.stdin;
    },
    get echo() {
      return process.stderr;
    },
  };
}
