import type { Database } from "@minigql/database";
import { Fault } from "@minigql/diagnostics";
import type { Table } from "@minigql/display";
import type { Invocation } from "../commands/command.js";
import type { Program } from "../input/program.js";
import { tablePrinter } from "../output/tables.js";
import { explainProgram, runProgram, type Stage } from "../programs.js";

function typed(text: string): Program {
  return { name: "<prompt>", text };
}

/** What the prompt remembers. */
export class Session {
  ended = false;
  lastResult?: Table;
  private lastStatement?: string;
  private running?: AbortController;

  constructor(
    readonly db: Database,
    readonly invocation: Invocation,
  ) {}

  async run(statement: string, allowRead?: readonly string[]): Promise<void> {
    this.lastStatement = statement;
    this.running = new AbortController();
    const { signal } = this.running;
    const table = await runProgram(this.db, typed(statement), this.invocation, { live: true, allowRead, signal });
    if (!table) return;
    this.lastResult = table;
    await tablePrinter(this.invocation)(table);
  }

  /** Stops the statement that is running, which then changes nothing. */
  cancel(): void {
    this.running?.abort();
  }

  /** Explains the statement, or if it is empty the one that was last run. */
  async explain(stage: Stage, statement: string): Promise<void> {
    const text = statement || this.lastStatement;
    if (text === undefined)
      throw new Fault("MissingProgram", "nothing has been run yet", `write \`:${stage} STATEMENT\``);
    await explainProgram(this.db, typed(text), stage, this.invocation);
  }
}
