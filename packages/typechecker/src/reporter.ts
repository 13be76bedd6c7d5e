import { type Diagnostic, diagnose, type Problem, type Severity, type Span } from "@minigql/diagnostics";

/** Collects diagnostics. The pattern of a `merge` is checked twice, so a repeated one is dropped. */
export class Reporter {
  private readonly found = new Map<string, { diagnostic: Diagnostic; start: number }>();

  error(span: Span, problem: Problem): void {
    this.report(problem, span, "error");
  }

  report(problem: Problem, span: Span, severity: Severity): void {
    const identity = `${span.start} ${problem.code} ${problem.message}`;
    this.found.set(identity, { diagnostic: diagnose("type", problem, span, severity), start: span.start });
  }

  get count(): number {
    return this.found.size;
  }

  /** In the order of the text. */
  diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort((left, right) => left.start - right.start).map((entry) => entry.diagnostic);
  }
}
