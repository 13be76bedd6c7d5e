import { type Diagnostic, isError, QueryError } from "@minigql/diagnostics";
import type { Schema } from "@minigql/graph";
import type { NormalProgram } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { typecheck } from "@minigql/typechecker";

/** The text of the types that a MiniGQL program declares for its data. It is unknown if there is a syntax error. */
export function declarationsIn(text: string): string | undefined {
  const { program } = parse(text);
  if (!program) return undefined;
  const [first] = program.statements;
  const declarations = first && "declarations" in first ? first.declarations : [];
  return declarations.map(({ span }) => text.slice(span.start, span.end)).join("\n");
}

/** The errors in the declarations of a program's first statement. */
export function mistakesIn({ dialect, statements: [first] }: NormalProgram, schema: Schema): Diagnostic[] {
  const declaring = { dialect, statements: [{ ...first, instructions: [], returns: false }] };
  return typecheck(declaring, { schema }).diagnostics.filter(isError);
}

/** A relation may be declared between node types that only the files have. */
export function isUnknownEnd({ code }: Diagnostic): boolean {
  return code === "UnknownLabel";
}

export function refuse(mistakes: readonly Diagnostic[]): void {
  if (mistakes.length > 0) throw new QueryError(mistakes);
}
