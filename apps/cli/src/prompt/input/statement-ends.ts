import type { Dialect } from "@minigql/database";
import { type Dialect as SharedDialect, tokenize } from "@minigql/parser";

/** The statements that a line completes, and the start of the next one. */
interface Cut {
  readonly statements: readonly string[];
  readonly rest: string;
}

/** Cuts the lines so far, of which `line` is the last. Each ends in a line feed. `isPause` asks for an end. */
type Rule = (text: string, line: string, isPause: boolean) => Cut;

/** Whatever may run over several lines ends in one of these. */
const CLOSERS = ["*/", "*)", '"', "'", "`"];
/** Only such a line is worth reading all the lines before it again. */
const MAY_END = /(?:;\s*(?:\/\/.*)?|\*[/)])$/;

/** A statement ends at a `;` or a pause, outside strings and comments. */
function atAnySemicolon(dialect: SharedDialect): Rule {
  const isOnlyUnclosed = (text: string): boolean =>
    CLOSERS.some((closer) => tokenize(text + closer, { dialect }).diagnostics.length === 0);

  return (text, line, isPause) => {
    const mayEnd = text.length === line.length || isPause || MAY_END.test(line.trimEnd());
    if (!mayEnd) return { statements: [], rest: text };

    const { tokens, diagnostics } = tokenize(text, { dialect });
    const statements: string[] = [];
    let start = 0;
    let hasTokens = false;
    for (const token of tokens) {
      if (token.text === ";" && hasTokens) statements.push(text.slice(start, token.span.start));
      if (token.text === ";") start = token.span.end;
      hasTokens = token.text !== ";";
    }
    const isFaulty = diagnostics.length > 0;
    const rest = hasTokens || isFaulty ? text.slice(start) : "";
    // The lexer stops at a fault, so a `;` after one is looked for in the line itself.
    const ends = isFaulty ? (isPause || line.trimEnd().endsWith(";")) && !isOnlyUnclosed(rest) : isPause;
    return ends ? { statements: [...statements, rest], rest: "" } : { statements, rest };
  };
}

/** A statement ends at a pause, or at a `;` that is last on its line but for a comment. */
function atFinalSemicolon(semicolon: "kept" | "dropped"): Rule {
  return (text, line, isPause) => {
    const code = line.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|\/\/.*/g, (part) =>
      (part[0] === "/" ? " " : "_").repeat(part.length),
    );
    if (text.length === line.length && code.trim() === "") return { statements: [], rest: "" };
    const isEnded = code.trimEnd().endsWith(";");
    if (!isEnded && !isPause) return { statements: [], rest: text };
    const end = isEnded && semicolon === "dropped" ? code.lastIndexOf(";") - line.length : undefined;
    return { statements: [text.slice(0, end)], rest: "" };
  };
}

const AT_SEMICOLON = "End a statement with `;`, or type a blank line.";
const AT_FINAL_SEMICOLON = "End a statement's last line with `;`, or type a blank line.";

/** Where a statement of each dialect ends, and how the help says so. */
export const STATEMENT_ENDS: Readonly<Record<Dialect, { readonly cut: Rule; readonly help: string }>> = {
  minigql: { cut: atAnySemicolon("minigql"), help: AT_SEMICOLON },
  cypher: { cut: atAnySemicolon("cypher"), help: AT_SEMICOLON },
  // The language itself has no `;`.
  mykey: { cut: atFinalSemicolon("dropped"), help: AT_FINAL_SEMICOLON },
  opra: { cut: atFinalSemicolon("kept"), help: AT_FINAL_SEMICOLON },
  rpq: { cut: atFinalSemicolon("kept"), help: AT_FINAL_SEMICOLON },
  pg: {
    cut: (text) => ({ statements: /^\s*#/.test(text) ? [] : [text], rest: "" }),
    help: "Each line is a command of pg, which `help` lists.",
  },
};
