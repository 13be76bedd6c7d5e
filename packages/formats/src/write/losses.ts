import { type Diagnostic, diagnose } from "@minigql/diagnostics";

/** What a format cannot hold of a graph, each thing once. */
export class Losses {
  private readonly messages = new Set<string>();

  constructor(private readonly format: string) {}

  note(what: string, outcome: string): void {
    this.messages.add(`${this.format} cannot hold ${what}; ${outcome}`);
  }

  warnings(): Diagnostic[] {
    const hint = "`.json` holds everything";
    return [...this.messages].map((message) =>
      diagnose("input", { code: "LostInExport", message, hint }, undefined, "warning"),
    );
  }
}
