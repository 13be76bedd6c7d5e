import { type Diagnostic, diagnose, type Problem, type Span } from "@minigql/diagnostics";
import type { Value } from "@minigql/graph";
import type { Catalog } from "../layout/catalog.js";

/** The server's error quotes this, and the number of the failure. */
export const FAILURE_MARK = "minigql failure ";

/** What the parts of one statement share. */
export class Compilation {
  /** The errors that the SQL can raise on purpose. */
  readonly failures: Diagnostic[] = [];
  /** The first place where the server may find an int too large. */
  overflowAt?: Span;
  /** Whether some condition can fail. Subqueries then keep the server from moving it to rows that it should not see. */
  needsFences = false;
  private risks = 0;
  private aliases = 0;
  private readonly values: string[] = [];

  constructor(
    readonly catalog: Catalog,
    readonly parameters: ReadonlyMap<string, Value>,
  ) {}

  alias(prefix: string): string {
    return `${prefix}${++this.aliases}`;
  }

  bind(text: string, sqlType: string): string {
    return `$${this.values.push(text)}::${sqlType}`;
  }

  /** A bool that raises the problem when it is worked out. The subquery keeps the planner from doing so early. */
  failure(problem: Problem, span: Span): string {
    this.noteRisk();
    const number = this.failures.push(diagnose("runtime", problem, span)) - 1;
    return `(SELECT '${FAILURE_MARK}${number}'::text)::boolean`;
  }

  noteOverflow(span: Span): void {
    this.overflowAt ??= span;
    this.noteRisk();
  }

  noteRisk(): void {
    this.risks++;
  }

  /** Tells whether what `compile` made can fail when it runs. */
  watch<Result>(compile: () => Result): [result: Result, mayFail: boolean] {
    const before = this.risks;
    return [compile(), this.risks > before];
  }

  /** Numbers the parameters that the text uses from 1. No name in it has a `$`. */
  finish(text: string): { sql: string; values: string[] } {
    const numbers = new Map<string, number>();
    const values: string[] = [];
    const sql = text.replace(/\$(\d+)/g, (_, given: string) => {
      if (!numbers.has(given)) numbers.set(given, values.push(this.values[Number(given) - 1]));
      return `$${numbers.get(given)}`;
    });
    return { sql, values };
  }
}
