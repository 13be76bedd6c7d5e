import type { Dialect } from "@minigql/database";
import { STATEMENT_ENDS } from "./statement-ends.js";

/** A statement of the dialect, or a directive: a line that speaks to the prompt, such as `.schema`. */
export interface Request {
  readonly kind: "statement" | "directive";
  readonly text: string;
}

/** Other shells write a colon or a backslash, which gets a hint. `./file` is no directive. */
const DIRECTIVE = /^[.:\\][a-z?]*(?:\s|$)/i;

/** People try these without the dot. pg has its own `help`. */
function directiveIn(line: string, dialect: Dialect): string | undefined {
  const text = line.trim().replace(/;$/, "").trimEnd();
  if (text === "quit" || text === "exit") return ".quit";
  if (text === "help" && dialect !== "pg") return ".help";
  return DIRECTIVE.test(text) ? text : undefined;
}

function statementsOf(texts: readonly string[]): Request[] {
  return texts.flatMap((text) => (text.trim() === "" ? [] : { kind: "statement", text: text.trim() }));
}

/** Gathers lines into requests. */
export class Gatherer {
  private text = "";

  get isEmpty(): boolean {
    return this.text === "";
  }

  /** The requests that this line completes. A blank line ends a statement if it is typed, but not in a script. */
  add(line: string, dialect: Dialect, isTyped = false): Request[] {
    const directive = this.isEmpty ? directiveIn(line, dialect) : undefined;
    if (directive !== undefined) return [{ kind: "directive", text: directive }];
    const isPause = isTyped && line.trim() === "";
    const { statements, rest } = STATEMENT_ENDS[dialect].cut(`${this.text}${line}\n`, `${line}\n`, isPause);
    this.text = rest;
    return statementsOf(statements);
  }

  /** Whatever is left, finished or not. */
  flush(dialect: Dialect): Request[] {
    const requests = [...this.add("", dialect, true), ...statementsOf([this.text])];
    this.text = "";
    return requests;
  }
}

/** Whether the lines leave no statement unfinished, when Enter is pressed after the last. */
export function isComplete(text: string, dialect: Dialect): boolean {
  const gatherer = new Gatherer();
  const lines = text.split("\n");
  for (const [at, line] of lines.entries()) gatherer.add(line, dialect, at === lines.length - 1);
  return gatherer.isEmpty;
}
