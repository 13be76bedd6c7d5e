import type { Diagnostic } from "@minigql/diagnostics";
import { DIALECTS, type Dialect } from "./dialects.js";
import { diagnosticsOf } from "./errors/fault.js";
import { checkLimits } from "./errors/limits.js";
import { reportMismatch } from "./errors/mismatch.js";
import { scan } from "./lexer/scan.js";
import type { SourceToken } from "./lexer/token.js";
import { read, type StartRule } from "./read.js";
import type { Expression } from "./tree/expressions.js";
import type { Program, Statement } from "./tree/program.js";

export interface ParseOptions {
  /** The default is `minigql`. */
  readonly dialect?: Dialect;
}

function buildTree(text: string, dialect: Dialect, start: StartRule): object {
  const { spelling } = DIALECTS[dialect];
  const { tokens, outcome } = read(text, spelling, start);
  if (outcome.mismatch) reportMismatch(outcome.mismatch, tokens, spelling);
  const tree = outcome.build(text) as object;
  checkLimits(tree);
  return tree;
}

/** The syntax tree of a program, or its first syntax error. */
export function parse(
  text: string,
  { dialect = "minigql" }: ParseOptions = {},
): { program?: Program; diagnostics: Diagnostic[] } {
  try {
    return { program: { dialect, statements: buildTree(text, dialect, "program") as Statement[] }, diagnostics: [] };
  } catch (error) {
    return { diagnostics: diagnosticsOf(error) };
  }
}

/** The syntax tree of a text that is one expression, or its first syntax error. */
export function parseExpression(
  text: string,
  { dialect = "minigql" }: ParseOptions = {},
): { expression?: Expression; diagnostics: Diagnostic[] } {
  try {
    return { expression: buildTree(text, dialect, "expression") as Expression, diagnostics: [] };
  } catch (error) {
    return { diagnostics: diagnosticsOf(error) };
  }
}

/** The tokens of a text without its comments, up to the first character that makes no token. */
export function tokenize(
  source: string,
  { dialect = "minigql" }: ParseOptions = {},
): { tokens: SourceToken[]; diagnostics: Diagnostic[] } {
  const tokens: SourceToken[] = [];
  try {
    for (const { type, text, span } of scan(source, DIALECTS[dialect].spelling)) tokens.push({ type, text, span });
    return { tokens, diagnostics: [] };
  } catch (error) {
    return { tokens, diagnostics: diagnosticsOf(error) };
  }
}
