import { type Diagnostic, Fault, isError, QueryError } from "@minigql/diagnostics";
import { Graph, type Schema } from "@minigql/graph";
import type { NormalProgram } from "@minigql/normalizer";
import { declarationsOf, typecheck } from "@minigql/typechecker";
import { importFiles } from "./files.js";
import { inputError } from "./input-error.js";

export interface Imported {
  readonly graph: Graph;
  readonly warnings: Diagnostic[];
}

function mistakesIn({ dialect, statements: [first] }: NormalProgram, schema: Schema): Diagnostic[] {
  const declaring = { dialect, statements: [{ ...first, instructions: [], returns: false }] };
  return typecheck(declaring, { schema }).diagnostics.filter(isError);
}

/** A relation may be declared between node types that only the files have. */
function isUnknownEnd({ code }: Diagnostic): boolean {
  return code === "UnknownLabel";
}

function refuse(mistakes: readonly Diagnostic[]): void {
  if (mistakes.length > 0) throw new QueryError(mistakes);
}

/** The types of the files on their own, if they can be read so. */
async function inferredFrom(paths: readonly string[]): Promise<Schema | undefined> {
  const graph = new Graph();
  try {
    await importFiles(graph, paths);
    return graph.schema();
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

/**
 * Imports under the declarations of a program's first statement, and gives the graph that takes this one's place.
 * That is another graph if this one is new, so that a failure leaves no declarations behind.
 */
export async function importDeclared(into: Graph, paths: readonly string[], program: NormalProgram): Promise<Imported> {
  const before = into.schema();
  const mistakes = mistakesIn(program, before);
  const isNew = before.nodeTypes.length === 0 && into.nodes.nextId === 0 && into.indexes.length === 0;
  refuse(isNew ? mistakes.filter((mistake) => !isUnknownEnd(mistake)) : mistakes);
  const graph = isNew ? new Graph() : into;
  let warnings: Diagnostic[];
  try {
    await graph.atomically(() => graph.declare(declarationsOf(program)));
    warnings = await importFiles(graph, paths);
  } catch (error) {
    if (error instanceof Fault) throw inputError(error.code, error.message, error.hint);
    // Data cannot meet a relation with a misspelt end, and is not to blame for that.
    const inferred = mistakes.length > 0 ? await inferredFrom(paths) : undefined;
    if (inferred) refuse(mistakesIn(program, inferred).filter(isUnknownEnd));
    throw error;
  }
  if (mistakes.length > 0) refuse(mistakesIn(program, graph.schema()));
  return { graph, warnings };
}
