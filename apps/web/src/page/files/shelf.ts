import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import type { GivenFile } from "../../protocol.js";
import type { Engine } from "../engine/engine.js";

export interface Batch {
  readonly files: readonly GivenFile[];
  /** Whether they are in the graph. Programs can name them either way. */
  readonly isGraph: boolean;
}

/** The files that the engine has been given, kept so that a new worker can be given them too. */
export class Shelf {
  batches: readonly Batch[] = [];

  constructor(private readonly engine: Engine) {}

  async add(batch: Batch): Promise<readonly Diagnostic[]> {
    if (batch.files.length === 0) return [];
    try {
      const warnings = await this.give(batch);
      this.batches = [...this.batches, batch];
      return warnings;
    } catch (error) {
      const wasRefused = error instanceof QueryError && error.diagnostics[0].phase !== "runtime";
      if (wasRefused) this.batches = [...this.batches, { ...batch, isGraph: false }];
      throw error;
    }
  }

  async clear(): Promise<void> {
    this.batches = [];
    await this.engine.ask("clear");
  }

  /** All are asked for at once, so that they come before any other request. */
  async restore(): Promise<void> {
    await Promise.all(this.batches.map((batch) => this.give(batch)));
  }

  private async give({ files, isGraph }: Batch): Promise<readonly Diagnostic[]> {
    if (isGraph) return this.engine.ask("load", files);
    await this.engine.ask("offer", files);
    return [];
  }
}
