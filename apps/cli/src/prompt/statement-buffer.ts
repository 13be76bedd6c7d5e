import { type Dialect, tokenize } from "@minigql/parser";

/** Whatever may run over several lines ends in one of these. */
const CLOSERS = ["*/", "*)", '"', "'", "`"];

/** Gathers lines into statements. One ends at a `;` or a blank line, outside strings and comments. */
export class StatementBuffer {
  private text = "";

  constructor(private readonly dialect: Dialect) {}

  get isEmpty(): boolean {
    return this.text === "";
  }

  /** The statements that this line completes. */
  add(line: string): string[] {
    const isBlank = line.trim() === "";
    const mayEnd = this.isEmpty || isBlank || /;|\*[/)]/.test(line);
    this.text += `${line}\n`;
    if (!mayEnd) return [];

    const { tokens, diagnostics } = tokenize(this.text, { dialect: this.dialect });
    const statements: string[] = [];
    let start = 0;
    let hasTokens = false;
    for (const { text, span } of tokens) {
      if (text === ";" && hasTokens) statements.push(this.text.slice(start, span.start).trim());
      if (text === ";") start = span.end;
      hasTokens = text !== ";";
    }
    const isFaulty = diagnostics.length > 0;
    this.text = hasTokens || isFaulty ? this.text.slice(start) : "";
    // The lexer stops at a fault, so a `;` after one is looked for in the line itself.
    const ends = isBlank || (isFaulty && line.trimEnd().endsWith(";"));
    return ends && !(isFaulty && this.isOnlyUnclosed()) ? [...statements, ...this.flush()] : statements;
  }

  /** Whatever is left, as a statement. */
  flush(): string[] {
    const rest = this.text.trim();
    this.text = "";
    return rest === "" ? [] : [rest];
  }

  private isOnlyUnclosed(): boolean {
    return CLOSERS.some((closer) => tokenize(this.text + closer, { dialect: this.dialect }).diagnostics.length === 0);
  }
}
