import type { Diagnostic } from "@minigql/diagnostics";
import type { IndexCommand, Program, Statement } from "@minigql/parser";
import { DIALECTS, type DialectRules } from "@minigql/parser/internal";
import type { Body, NormalProgram, NormalStatement } from "./instructions.js";
import { Lowering } from "./lowering/lowering.js";
import { lowerNestedQueries } from "./lowering/nested-queries.js";
import { lowerQuery } from "./lowering/queries.js";

export interface Normalized {
  /** Absent when there is an error. */
  readonly program?: NormalProgram;
  readonly diagnostics: readonly Diagnostic[];
}

/** Turns a syntax tree into instructions, and reports clauses that its dialect does not allow where they stand. */
export function normalize(tree: Program): Normalized;
/** @internal For a language that departs from the rules of the dialect that it is lowered onto. */
export function normalize(tree: Program, rules?: Partial<DialectRules>): Normalized;
export function normalize(tree: Program, rules?: Partial<DialectRules>): Normalized {
  const lowered = normalizeDespiteErrors(tree, rules);
  return lowered.diagnostics.length > 0 ? { diagnostics: lowered.diagnostics } : lowered;
}

/** For an editor. A program that comes with an error can be typechecked, but must not be run. */
export function normalizeDespiteErrors(
  { dialect, statements }: Program,
  rules?: Partial<DialectRules>,
): Required<Normalized> {
  const diagnostics: Diagnostic[] = [];
  const lowered = statements.map((statement) =>
    lowerStatement(statement, new Lowering({ ...DIALECTS[dialect], ...rules }, diagnostics)),
  );
  return { program: { dialect, ...(rules && { rules }), statements: lowered }, diagnostics };
}

function lowerStatement(statement: Statement, lowering: Lowering): NormalStatement {
  const { span } = statement;
  if (statement.kind === "transaction") {
    const body = { instructions: [], returns: false };
    return { kind: "statement", declarations: [], transaction: statement.action, ...body, nested: new Map(), span };
  }
  if (statement.kind !== "query") {
    return { kind: "statement", declarations: [], ...lowerIndexCommand(statement), nested: new Map(), span };
  }
  const { declarations, query } = statement;
  const body = lowerQuery(query, "statement", lowering);
  return { kind: "statement", declarations, ...body, nested: lowerNestedQueries(query, lowering), span };
}

function lowerIndexCommand(command: IndexCommand): Body {
  const { span } = command;
  if (command.kind !== "showIndexes") return { instructions: [{ kind: "ChangeIndex", command, span }], returns: false };
  const procedure = { text: command.unique ? "db.constraints" : "db.indexes", span };
  return { instructions: [{ kind: "Call", procedure, args: [], standalone: true, span }], returns: true };
}
