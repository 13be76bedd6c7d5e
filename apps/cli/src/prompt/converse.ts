import { ReadStream, WriteStream } from "node:tty";
import type { Database } from "@minigql/database";
import { Fault } from "@minigql/diagnostics";
import type { Invocation } from "../commands/command.js";
import { performDirective } from "./directives.js";
import { Gatherer, type Request } from "./input/gatherer.js";
import { LineSource, type Source } from "./input/source.js";
import { STATEMENT_ENDS } from "./input/statement-ends.js";
import { PgShell } from "./pg-shell.js";
import { Session } from "./session.js";

const GREETING = "`.help` lists the commands.";

/** A Ctrl-C that comes sooner after the last is mere impatience. */
const PATIENCE_MS = 2000;

/** The streams have put this character in place of bytes that they could not decode. */
function refuseDamaged(text: string): void {
  if (!text.includes("\ufffd")) return;
  const hint = "convert the input to UTF-8; for the replacement character itself, write `\\ufffd`";
  throw new Fault("InvalidEncoding", "a statement is not valid UTF-8, and has not been run", hint);
}

class Conversation {
  private readonly session: Session;
  private readonly pg: PgShell;
  private readonly gatherer = new Gatherer();
  private source?: Source;
  /** The times of Ctrl-C while an entry runs. */
  private interruptions?: number[];

  constructor(
    db: Database,
    private readonly invocation: Invocation,
  ) {
    this.session = new Session(db, invocation);
    this.pg = new PgShell(this.session);
  }

  private get label(): string {
    const { dialect, db } = this.session;
    const name = db.inTransaction ? `${dialect}*` : dialect;
    return this.pg.question ?? `${this.gatherer.isEmpty ? name : "...".padStart(name.length)}> `;
  }

  async hold(): Promise<void> {
    const { session } = this;
    const greeting =
      session.dialect === "pg" ? this.pg.greeting : `${STATEMENT_ENDS[session.dialect].help} ${GREETING}`;
    if (session.isInteractive) await session.invocation.reporter.note(greeting);
    const source = await this.openSource();
    this.source = source;
    try {
      while (!session.ended && !this.invocation.console.stdout.closed) {
        const entry = await source.read(this.label);
        await this.take(entry?.split("\n") ?? [], source.isWhole || entry === undefined);
        if (entry === undefined) break;
      }
    } finally {
      source.close();
    }
  }

  private async openSource(): Promise<Source> {
    const { console } = this.invocation;
    const { stdin: input, echo: output } = console;
    const interrupt = (): string => {
      this.interrupt();
      return this.label;
    };
    if (!(input instanceof ReadStream && output instanceof WriteStream) || process.env.TERM === "dumb")
      return new LineSource(console, interrupt);
    const { openEditor } = await import("./terminal.js");
    return openEditor({ input, output }, this.session, this.pg, interrupt);
  }

  private async take(lines: readonly string[], isWhole: boolean): Promise<void> {
    const { session, gatherer, pg } = this;
    session.startEntry();
    this.interruptions = [];
    for (const line of lines) {
      const isEmptyAnswer = pg.question !== undefined && line.trim() === "";
      if (isEmptyAnswer) await this.perform([{ kind: "statement", text: "" }]);
      else await this.perform(gatherer.add(line, session.dialect, session.isInteractive && !isWhole));
    }
    if (isWhole) await this.perform(gatherer.flush(session.dialect));
    this.interruptions = undefined;
  }

  private async perform(requests: readonly Request[]): Promise<void> {
    const { session } = this;
    for (const { kind, text } of requests) {
      if (session.ended || session.signal.aborted) return;
      await session.attempt(() => {
        refuseDamaged(text);
        if (kind === "directive") return performDirective(session, text);
        return session.dialect === "pg" ? this.pg.take(text) : session.run(text);
      });
    }
  }

  /** Work that does not heed a cancellation can only be left with the process, and that takes asking twice more. */
  private interrupt(): void {
    const { session, interruptions } = this;
    this.gatherer.flush(session.dialect);
    session.cancel();
    if (!interruptions || Date.now() - (interruptions.at(-1) ?? 0) < PATIENCE_MS) return;
    const presses = interruptions.push(Date.now());
    if (presses === 2)
      void session.invocation.reporter.note("Still busy. Ctrl-C once more ends minigql, without saving.");
    if (presses < 3) return;
    this.source?.close();
    process.kill(process.pid, "SIGINT");
  }
}

/** Reads statements until the input ends. A failure is reported and the next statement is read. */
export function converse(db: Database, invocation: Invocation): Promise<void> {
  return new Conversation(db, invocation).hold();
}
