import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import { Graph } from "@minigql/graph";
import { rethrowAt } from "../failure.js";
import type { Language } from "../language.js";
import type { CallOptions, Interpreter, InterpreterOptions, RunResult } from "./interpreter.js";
import { MemoryHost } from "./memory-host.js";

export class StandaloneInterpreter implements Interpreter {
  graph: Graph;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly language: Language,
    private readonly options: InterpreterOptions,
  ) {
    this.graph = options.graph ?? new Graph();
  }

  async check(text: string, options: CallOptions = {}): Promise<Diagnostic[]> {
    try {
      return await this.inTurn(options, (host) => this.language.check(text, host));
    } catch (error) {
      if (error instanceof QueryError) return [...error.diagnostics];
      throw error;
    }
  }

  run(text: string, options: CallOptions = {}): Promise<RunResult> {
    return this.inTurn(options, async (host) => {
      const warnings = await this.language.run(text, host);
      return { ...host.shown(), warnings };
    });
  }

  private inTurn<Result>(options: CallOptions, work: (host: MemoryHost) => Promise<Result>): Promise<Result> {
    const turn = this.lastTurn.then(async () => {
      const host = new MemoryHost(this.graph, this.options, options);
      try {
        host.requireWanted();
        return await work(host);
      } catch (error) {
        return rethrowAt(error, "runtime");
      } finally {
        this.graph = host.graph;
      }
    });
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }
}
