import { type Diagnostic, diagnose, Fault, type Problem, QueryError, type Severity } from "@minigql/diagnostics";
import type { Source } from "@minigql/formats";
import { type Statement, StatementSplitter } from "./statements.js";
import { readLines } from "./text.js";

export function diagnoseAt(problem: Problem, file: string, line?: number, severity?: Severity): Diagnostic {
  return { ...diagnose("input", problem, undefined, severity), file, ...(line !== undefined && { line }) };
}

export async function* statementsOf(script: Source, onBytes?: (count: number) => void): AsyncIterable<Statement> {
  const splitter = new StatementSplitter();
  let isDecoding = true;
  try {
    for await (const lines of readLines(script, onBytes)) {
      isDecoding = false;
      for (const line of lines) for (const statement of splitter.take(line)) yield statement;
      isDecoding = true;
    }
    isDecoding = false;
    yield* splitter.end();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new QueryError([diagnoseAt(error, script.name, splitter.line + (isDecoding ? 1 : 0))]);
  }
}
