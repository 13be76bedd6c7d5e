import type { Problem, Span } from "@minigql/diagnostics";
import type { Reporter } from "../reporter.js";

type NameKind = "label" | "relation" | "attribute";

interface Doubt {
  readonly kind: NameKind;
  readonly name: string;
  readonly span: Span;
  readonly problem: () => Problem;
}

/** Reports the names that the graph lacks: as errors at once, or as warnings unless the program writes them. */
export class UnknownNames {
  private readonly doubts = new Map<string, Doubt>();
  private readonly written: Record<NameKind, Set<string>> = {
    label: new Set(),
    relation: new Set(),
    attribute: new Set(),
  };
  private writesAnyAttribute = false;

  constructor(
    private readonly severity: "error" | "warning" | "silent",
    private readonly reporter: Reporter,
  ) {}

  report(kind: NameKind, name: string, span: Span, problem: () => Problem): void {
    const identity = `${kind} ${name}`;
    if (this.severity === "error") this.reporter.report(problem(), span, "error");
    else if (this.severity === "warning" && !this.doubts.has(identity))
      this.doubts.set(identity, { kind, name, span, problem });
  }

  noteWritten(kind: NameKind, name: string): void {
    this.written[kind].add(name);
  }

  /** The program copies attributes from a map whose keys show only when it runs. */
  noteAnyAttributeWritten(): void {
    this.writesAnyAttribute = true;
  }

  finish(): void {
    for (const { kind, name, span, problem } of this.doubts.values()) {
      const isWritten = this.written[kind].has(name) || (kind === "attribute" && this.writesAnyAttribute);
      if (!isWritten) this.reporter.report(problem(), span, "warning");
    }
  }
}
