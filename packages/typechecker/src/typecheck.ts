import { type Diagnostic, isError } from "@minigql/diagnostics";
import { EMPTY_SCHEMA } from "@minigql/graph";
import type { NormalProgram, NormalStatement } from "@minigql/normalizer";
import { DIALECTS } from "@minigql/parser";
import { BlockBuilder, Checker, type ProgramState } from "./checker.js";
import type { Environment } from "./environment.js";
import { checkBlock } from "./instructions/block.js";
import { Reporter } from "./reporter.js";
import { Assignments } from "./schema/assignments.js";
import { checkDeclarations } from "./schema/declarations.js";
import { KnownSchema } from "./schema/known-schema.js";
import { UnknownNames } from "./schema/unknown-names.js";
import { Scope } from "./scope.js";
import type { TypedStatement } from "./typed/instructions.js";

export interface Checked {
  /** Absent when there is an error. */
  readonly statements?: readonly TypedStatement[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Checks a whole program. Each statement sees the types that the earlier ones declare or create. */
export function typecheck({ dialect, statements }: NormalProgram, environment: Environment = {}): Checked {
  const rules = DIALECTS[dialect];
  const { schema = EMPTY_SCHEMA } = environment;
  const reporter = new Reporter();
  const isSilent = rules.unknownNames === "warning" && schema.nodeTypes.length === 0;
  const unknownNames = new UnknownNames(isSilent ? "silent" : rules.unknownNames, reporter);
  const program = {
    rules,
    environment,
    reporter,
    unknownNames,
    schema: new KnownSchema(schema),
    assignments: new Assignments(),
  };
  const typed = statements.map((statement) => checkStatement(statement, program));
  unknownNames.finish();
  const diagnostics = reporter.diagnostics();
  return diagnostics.some(isError) ? { diagnostics } : { statements: typed, diagnostics };
}

function checkStatement(statement: NormalStatement, program: ProgramState): TypedStatement {
  const declarations = checkDeclarations(statement.declarations, program);
  program.assignments.startStatement();
  const checker = new Checker(program, statement.nested);
  const out = new BlockBuilder(checker, new Scope());
  checkBlock(statement.instructions, out);
  const columns = out.scope.columns();
  // Only the core has a table without columns.
  const returns = statement.returns && (columns.length > 0 || program.rules.clauseOrder === "free");
  const { subqueries, usesRegularExpressions } = checker;
  return {
    kind: "statement",
    declarations,
    instructions: out.instructions,
    columns: returns ? columns : undefined,
    subqueries,
    usesRegularExpressions,
    span: statement.span,
  };
}
