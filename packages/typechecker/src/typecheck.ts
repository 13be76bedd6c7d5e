import { type Diagnostic, isError } from "@minigql/diagnostics";
import type { Schema } from "@minigql/graph";
import { EMPTY_SCHEMA } from "@minigql/graph/internal";
import type { NormalProgram, NormalStatement } from "@minigql/normalizer";
import { DIALECTS } from "@minigql/parser/internal";
import { BlockBuilder, Checker, type ProgramState } from "./checker.js";
import type { Environment } from "./environment.js";
import { Assignments } from "./flow/assignments.js";
import { ParameterUses } from "./flow/parameters.js";
import { checkBlock } from "./instructions/block.js";
import { Reporter } from "./reporter.js";
import { checkDeclarations } from "./schema/declarations.js";
import { KnownSchema } from "./schema/known-schema.js";
import { UnknownNames } from "./schema/unknown-names.js";
import { Scope } from "./scope.js";
import type { TypedStatement } from "./typed/instructions.js";
import type { Type } from "./types/type.js";

export interface Checked {
  /** Absent when there is an error. */
  readonly statements?: readonly TypedStatement[];
  readonly diagnostics: readonly Diagnostic[];
  /** Each parameter that the program uses, with its type. */
  readonly parameters: ReadonlyMap<string, Type>;
}

export type Assumptions = Partial<Pick<ProgramState, "typesAttributes" | "parameterTypes" | "observer">>;

export function checkProgram(
  { dialect, rules: departures, statements }: NormalProgram,
  environment: Environment,
  assumptions: Assumptions,
  parameters: ParameterUses = new ParameterUses(),
): Checked {
  const rules = { ...DIALECTS[dialect], ...departures };
  const { schema = EMPTY_SCHEMA } = environment;
  const reporter = new Reporter();
  const isSilent = rules.unknownNames === "warning" && schema.nodeTypes.length === 0;
  const program: ProgramState = {
    rules,
    environment,
    reporter,
    unknownNames: new UnknownNames(isSilent ? "silent" : rules.unknownNames, reporter),
    schema: new KnownSchema(schema),
    assignments: new Assignments(),
    parameters,
    typesAttributes: rules.typing === "strict",
    ...assumptions,
  };
  let backToBegin: (() => void) | undefined;
  const typed = statements.map((statement) => {
    const { transaction } = statement;
    if (transaction === "rollback") backToBegin?.();
    if (transaction) backToBegin = transaction === "begin" ? program.schema.mark() : undefined;
    return checkStatement(statement, program);
  });
  program.unknownNames.finish();
  const diagnostics = reporter.diagnostics();
  return {
    ...(!diagnostics.some(isError) && { statements: typed }),
    diagnostics,
    parameters: parameters.types,
  };
}

/** Checks a whole program. Each statement sees the types that the earlier ones declare or create. */
export function typecheck(program: NormalProgram, environment: Environment = {}): Checked {
  return checkProgram(program, environment, {});
}

/** The types that a program declares, as far as they can be read. Checking the program reports their mistakes. */
export function declarationsOf({ statements }: NormalProgram): Schema {
  const state = { schema: new KnownSchema(EMPTY_SCHEMA), reporter: new Reporter() };
  return checkDeclarations(statements[0]?.declarations ?? [], state);
}

function checkStatement(statement: NormalStatement, program: ProgramState): TypedStatement {
  const declarations = checkDeclarations(statement.declarations, program);
  program.assignments.startStatement();
  program.observer?.startStatement(program.schema);
  const checker = new Checker(program, statement.nested);
  const out = new BlockBuilder(checker, new Scope());
  checkBlock(statement.instructions, out);
  const columns = out.columns();
  // Only the core has a table without columns.
  const returns = statement.returns && (columns.length > 0 || program.rules.clauseOrder === "free");
  const { subqueries, usesRegularExpressions } = checker;
  return {
    kind: "statement",
    declarations,
    ...(statement.transaction && { transaction: statement.transaction }),
    instructions: out.instructions,
    columns: returns ? columns.map((column) => ({ ...column, type: column.variable.type })) : undefined,
    subqueries,
    usesRegularExpressions,
    span: statement.span,
  };
}
