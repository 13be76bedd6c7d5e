import { Fault } from "@minigql/diagnostics";

export interface Statement {
  /** From its first word to its `;`. Blanks stand for what comes before it on its line, so that columns hold. */
  readonly text: string;
  readonly line: number;
  /** The line comments between the statement before and this one. */
  readonly comments: readonly string[];
}

/** They mark transactions and waits in a dump. An import is one transaction, and its indexes are ready at once. */
const IDLE_COMMAND = /^(?::?(?:begin|commit)|schema await)\s*;?\s*(?:\/\/.*)?$/i;

const SIGNIFICANT = /['"`;]|\/[/*]/g;
const ENDS: Readonly<Record<string, RegExp>> = { "'": /\\.|'/gs, '"': /\\.|"/gs, "`": /`/g, "/*": /\*\//g };

function search(pattern: RegExp, line: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(line);
}

/** Cuts a script into statements line by line, so that only one of them is in memory at a time. */
export class StatementSplitter {
  /** The number of the line that was last taken. */
  line = 0;
  private current?: { parts: string[]; line: number };
  private comments: string[] = [];
  /** What opened the string, name or comment that is still open. */
  private opener?: string;

  /** Takes a line with its line end, and gives the statements that end in it. */
  *take(line: string): Iterable<Statement> {
    this.line++;
    let start = 0;
    for (let at = 0; at < line.length; ) {
      if (this.opener) {
        const end = search(ENDS[this.opener], line, at);
        at = end ? end.index + end[0].length : line.length;
        if (end && !end[0].startsWith("\\")) this.opener = undefined;
        continue;
      }
      const found = search(this.current ? SIGNIFICANT : /\/[/*]|\S/g, line, at);
      if (!found) break;
      if (found[0] === "//") {
        if (!this.current) this.comments.push(line.slice(found.index + 2).trim());
        break;
      }
      if (!this.current && found[0] !== "/*" && found[0] !== ";") {
        if (this.isCommand(line, found.index)) return;
        // On a line with very many statements, the blanks alone would take quadratic time.
        this.current = { parts: [" ".repeat(Math.min(found.index, 10_000))], line: this.line };
        at = start = found.index;
        continue;
      }
      at = found.index + found[0].length;
      if (found[0] !== ";") this.opener = found[0];
      else yield* this.finish(line.slice(start, at));
    }
    this.current?.parts.push(line.slice(start));
  }

  /** Gives the last statement, which needs no `;`. */
  *end(): Iterable<Statement> {
    if (this.opener && !this.current)
      throw new Fault("UnexpectedSyntax", "a comment is never closed", "end it with `*/`");
    yield* this.finish("");
  }

  private *finish(rest: string): Iterable<Statement> {
    const { current, comments } = this;
    if (!current) return;
    [this.current, this.comments] = [undefined, []];
    yield { text: current.parts.join("") + rest, line: current.line, comments };
  }

  private isCommand(line: string, at: number): boolean {
    if (!/[:bcs]/i.test(line[at])) return false;
    const rest = line.slice(at).trim();
    if (IDLE_COMMAND.test(rest)) return true;
    if (!rest.startsWith(":")) return false;
    const hint = "a script may hold `:begin` and `:commit`; remove this line, or export without parameters";
    throw new Fault("UnknownCommand", `cannot run the shell command \`${rest.split(/\s/, 1)[0].slice(0, 40)}\``, hint);
  }
}
