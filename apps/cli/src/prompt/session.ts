import { setImmediate } from "node:timers/promises";
import { type Database, DIALECT_NAMES, type Dialect } from "@minigql/database/internal";
import { diagnosticsOf } from "@minigql/diagnostics/internal";
import type { Table } from "@minigql/display";
import type { Invocation } from "../commands/command.js";
import type { Sink } from "../console.js";
import type { Program } from "../input/program.js";
import { Reporter } from "../output/reporter.js";
import { tablePrinter } from "../output/tables.js";
import { runProgram } from "../programs.js";

/** A transaction outlasts a change of dialect, so the prompt knows these words in all. */
const TRANSACTION_WORD = /^(?:begin|commit|rollback)\s*;?$/i;

export function typed(text: string): Program {
  return { name: "<prompt>", text };
}

/** What the prompt remembers. */
export class Session {
  ended = false;
  isTimed = false;
  lastResult?: Table;
  lastStatement?: { readonly text: string; readonly dialect: Dialect };
  /** The call, with the flags that directives have added to it. */
  invocation: Invocation;
  readonly isInteractive: boolean;
  private entry = new AbortController();

  constructor(
    readonly db: Database,
    invocation: Invocation,
  ) {
    const { console, flags } = invocation;
    this.isInteractive = console.stdin.isTTY === true;
    this.invocation = invocation;
    if (!this.isInteractive) return;
    // A slip at the keyboard is told at once and as text, and is no failure of the call, as one in a piped script is.
    const reporter = new Reporter(console.stderr, false);
    reporter.limitErrors(flags.wholeNumber("max-errors"));
    const stdout = this.interruptible(console.stdout);
    this.invocation = { ...invocation, reporter, console: { ...console, stdout } };
  }

  get dialect(): Dialect {
    return this.invocation.flags.choice("dialect", DIALECT_NAMES) ?? DIALECT_NAMES[0];
  }

  /** Tells of a Ctrl-C since `startEntry`. */
  get signal(): AbortSignal {
    return this.entry.signal;
  }

  startEntry(): void {
    this.entry = new AbortController();
  }

  /** Stops the statement that is running, which then changes nothing. */
  cancel(): void {
    this.entry.abort();
  }

  set(flag: "dialect" | "format" | "graph", values: readonly string[]): void {
    this.invocation = { ...this.invocation, flags: this.invocation.flags.with(flag, values) };
  }

  invocationIn(dialect: Dialect): Invocation {
    return { ...this.invocation, flags: this.invocation.flags.with("dialect", [dialect]) };
  }

  /** Keeps outputs from replacing these files, as with those of `--graph`. */
  protect(paths: readonly string[]): void {
    this.set("graph", paths);
  }

  /** Reports a failure of the step, and goes on. */
  async attempt(step: () => Promise<void>): Promise<void> {
    const { reporter } = this.invocation;
    reporter.restartCount();
    try {
      await step();
    } catch (thrown) {
      await reporter.report(diagnosticsOf(thrown));
    }
  }

  run(statement: string, allowRead?: readonly string[]): Promise<void> {
    if (TRANSACTION_WORD.test(statement)) return this.runProgram(typed(statement), this.invocationIn("minigql"));
    this.lastStatement = { text: statement, dialect: this.dialect };
    return this.runProgram(typed(statement), this.invocation, allowRead);
  }

  async runProgram(program: Program, invocation: Invocation, allowRead?: readonly string[]): Promise<void> {
    const start = performance.now();
    const table = await runProgram(this.db, program, invocation, { live: true, allowRead, signal: this.signal });
    const milliseconds = performance.now() - start;
    if (table && (table.columns.length > 0 || table.text !== undefined)) {
      this.lastResult = table;
      await tablePrinter(invocation)(table);
    }
    if (this.isTimed) await invocation.reporter.note(`time: ${(milliseconds / 1000).toFixed(3)} s`);
  }

  /** Lets Ctrl-C end a long listing. */
  private interruptible(sink: Sink): Sink {
    const isCancelled = (): boolean => this.signal.aborted;
    return {
      color: sink.color,
      get width() {
        return sink.width;
      },
      get closed() {
        return sink.closed || isCancelled();
      },
      write: (text) => sink.write(text).then(() => setImmediate()),
    };
  }
}
