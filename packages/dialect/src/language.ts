import type { Diagnostic } from "@minigql/diagnostics";
import type { Limits, Table } from "@minigql/evaluator";
import type { BareSyntax, Source } from "@minigql/formats/internal";
import type { Graph, IntegerMode, ResultValue } from "@minigql/graph";
import type { ReaderToken } from "@minigql/parser/internal";

/** One thing that a program shows. Each form is worked out only if it is asked for, which is before the graph changes again. */
export interface Printed {
  /** The language's own notation, in pieces and with its line ends. Without one, the table is shown. */
  text?(): Iterable<string>;
  table(): Table<ResultValue>;
}

/** What the database, or an `Interpreter`, lends to a program for one call. */
export interface Host {
  readonly graph: Graph;
  readonly integers: IntegerMode;
  readonly limits?: Limits;
  /** The files of the graph that a program names, be it one file or a folder. A `Fault` if they cannot or may not be read. */
  sources(path: string): Promise<Source[]>;
  /** Reads such files, scripts and database files too, into a graph of their own. */
  load(sources: readonly Source[], bare?: BareSyntax): Promise<{ graph: Graph; warnings: Diagnostic[] }>;
  /** Every change to `graph` is made in such work, which it stores as one commit. Read `graph` anew inside. */
  write<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Makes this the database's graph. */
  replaceGraph(graph: Graph): Promise<void>;
  /** Offers the graph that a program has kept to itself, which the database takes only if its caller asked for that. */
  offerGraph(graph: Graph): Promise<void>;
  print(printed: Printed): Promise<void>;
}

export type LaterStage = "instructions" | "types" | "plan";

/**
 * A language with a grammar of its own. Each database has its own instance, which may remember things between
 * programs. A method fails with a `QueryError`.
 */
export interface Language {
  tokens(text: string): readonly ReaderToken[];
  /** The syntax tree, or what a later stage makes of the program, as text for people. It changes nothing. */
  explain(text: string, stage: "tree" | LaterStage, host: Host): Promise<string>;
  /** Fails on the mistakes that show without running the program, or gives the warnings. It changes nothing. */
  check(text: string, host: Host): Promise<Diagnostic[]>;
  /** Gives the warnings. */
  run(text: string, host: Host): Promise<Diagnostic[]>;
}
