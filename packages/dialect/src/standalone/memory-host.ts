import type { Diagnostic } from "@minigql/diagnostics";
import { Clock, type Limits } from "@minigql/evaluator/internal";
import { type BareSyntax, readGraph, type Source, sourcesAmong } from "@minigql/formats/internal";
import { Graph, type IntegerMode } from "@minigql/graph";
import { reserve } from "@minigql/memory";
import type { Host, Printed } from "../language.js";
import type { CallOptions, InterpreterOptions, RunResult } from "./interpreter.js";

/** The host of one call, which has a graph in memory and a list of files, and keeps what is printed. */
export class MemoryHost implements Host {
  readonly integers: IntegerMode;
  readonly limits: Limits;
  private readonly files: readonly Source[];
  private readonly clock = new Clock();
  private text?: string;
  private last?: Printed;

  constructor(
    public graph: Graph,
    { files = [], integers = "number" }: InterpreterOptions,
    { timeout, signal }: CallOptions,
  ) {
    this.files = files;
    this.integers = integers;
    this.limits = { timeout, signal, at: timeout === undefined ? undefined : Date.now() + timeout };
    this.clock.start(this.limits);
  }

  requireWanted(): void {
    this.clock.requireWanted();
  }

  async sources(path: string): Promise<Source[]> {
    return sourcesAmong(this.files, path);
  }

  async load(sources: readonly Source[], bare?: BareSyntax): Promise<{ graph: Graph; warnings: Diagnostic[] }> {
    const graph = new Graph();
    return { graph, warnings: await readGraph(graph, sources, { bare, onProgress: () => void this.clock.check() }) };
  }

  write<Result>(work: () => Promise<Result>): Promise<Result> {
    return work();
  }

  async replaceGraph(graph: Graph): Promise<void> {
    this.graph = graph;
  }

  offerGraph(graph: Graph): Promise<void> {
    return this.replaceGraph(graph);
  }

  async print(printed: Printed): Promise<void> {
    this.last = printed;
    if (!printed.text) return;
    this.text ??= "";
    for (const piece of printed.text()) {
      reserve(this.text.length + piece.length);
      this.text += piece;
    }
  }

  shown(): Omit<RunResult, "warnings"> {
    const { columns, rows } = this.last?.table() ?? { columns: [], rows: [] };
    return { columns, rows, ...(this.text !== undefined && { text: this.text }) };
  }
}
