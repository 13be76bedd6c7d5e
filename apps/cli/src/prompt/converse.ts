import { type AsyncCompleter, createInterface } from "node:readline";
import type { Database, Dialect } from "@minigql/database";
import type { Invocation } from "../commands/command.js";
import { diagnosticsOf } from "../faults.js";
import { directiveIn, directiveNames } from "./directives.js";
import { type Buffer, LineBuffer } from "./line-buffer.js";
import { type Completions, PgShell } from "./pg-shell.js";
import { Session } from "./session.js";
import { StatementBuffer } from "./statement-buffer.js";

const HISTORY_SIZE = 1000;

const GREETING = "End a statement with `;` or a blank line. `:help` lists the commands.";

async function complete(line: string, shell?: PgShell): Promise<Completions> {
  if (line.startsWith(":")) return [directiveNames().filter((name) => name.startsWith(line)), line];
  return (await shell?.complete(line)) ?? [[], line];
}

/** Where a line of MYKEY has a final `;`, outside strings and comments. The language itself has none. */
function terminatorIn(line: string): number {
  return line
    .replace(/"[^"]*"|'[^']*'|\/\/.*/g, (text) => (text[0] === "/" ? "" : "_".repeat(text.length)))
    .search(/;\s*$/);
}

function withoutTerminator(program: string): string {
  const lastLine = program.lastIndexOf("\n") + 1;
  const at = terminatorIn(program.slice(lastLine));
  return at < 0 ? program : program.slice(0, lastLine + at);
}

function bufferFor(dialect: Dialect): Buffer {
  if (dialect === "mykey") return new LineBuffer((line) => terminatorIn(line) >= 0);
  if (dialect === "minigql" || dialect === "cypher") return new StatementBuffer(dialect);
  return new LineBuffer((line) => /;\s*(?:\/\/.*)?$/.test(line));
}

/** Reads statements until the input ends. A failure is reported and the next statement is read. */
export async function converse(db: Database, dialect: Dialect, invocation: Invocation): Promise<void> {
  const { console, reporter } = invocation;
  const session = new Session(db, invocation);
  const buffer = bufferFor(dialect);
  const isInteractive = console.stdin.isTTY === true;
  const shell = dialect === "pg" ? new PgShell(session, await db.pg(), isInteractive) : undefined;
  const completer: AsyncCompleter = (line, done) => void complete(line, shell).then((found) => done(null, found), done);
  const editing = { output: console.echo, completer, historySize: HISTORY_SIZE };
  if (isInteractive) await reporter.note(shell?.greeting ?? GREETING);
  const lines = createInterface({ input: console.stdin, crlfDelay: Infinity, ...(isInteractive && editing) });
  let isOpen = true;
  let activity: "waiting" | "running" | "interrupted" = "waiting";

  const ask = (): void => {
    if (!isInteractive || !isOpen) return;
    lines.setPrompt(shell?.question ?? `${buffer.isEmpty ? dialect : "...".padStart(dialect.length)}> `);
    lines.prompt();
  };
  const perform = async (step: () => Promise<void>): Promise<void> => {
    reporter.restartCount();
    activity = "running";
    await step().catch((thrown) => reporter.report(diagnosticsOf(thrown)));
    activity = "waiting";
  };
  const runAll = async (statements: readonly string[]): Promise<void> => {
    for (const statement of statements)
      await perform(() => session.run(dialect === "mykey" ? withoutTerminator(statement) : statement));
  };

  lines.on("close", () => {
    isOpen = false;
  });
  lines.on("SIGINT", () => {
    if (activity === "interrupted") {
      process.kill(process.pid, "SIGINT");
    } else if (activity === "running") {
      activity = "interrupted";
      session.cancel();
    } else {
      buffer.flush();
      lines.write("", { ctrl: true, name: "e" });
      lines.write("", { ctrl: true, name: "u" });
      console.echo.write("(`:quit` or Ctrl-D leaves)\n");
      ask();
    }
  });

  ask();
  for await (const line of lines) {
    const directive = buffer.isEmpty ? directiveIn(line) : undefined;
    if (shell?.takes(line)) await perform(() => shell.take(line));
    else await (directive ? perform(() => directive(session)) : runAll(buffer.add(line)));
    if (session.ended || console.stdout.closed) break;
    ask();
  }
  lines.close();
  if (isInteractive && !session.ended) console.echo.write("\n");
  await runAll(buffer.flush());
  // A slip at the keyboard is no failure of the session, but one in a piped script is.
  if (isInteractive) reporter.failed = false;
}
