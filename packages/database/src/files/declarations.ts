import { type Diagnostic, isError, QueryError } from "@minigql/diagnostics";
import type { Schema } from "@minigql/graph";
import type { NormalProgram } from "@minigql/normalizer";
import { typecheck } from "@minigql/typechecker";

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
