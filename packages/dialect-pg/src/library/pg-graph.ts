import type { Diagnostic } from "@minigql/diagnostics";
import type { ResultValue, TemporalValue } from "@minigql/graph";

/** It is read by its property's type, as the same word in a command is. */
export type PgValue = string | number | bigint | boolean | TemporalValue;

/** An operator tests `found OP given`. */
export type PgComparison<Found = ResultValue> =
  "==" | "!=" | "/=" | "<" | "<=" | ">" | ">=" | ((given: Found, found: Found) => boolean | Promise<boolean>);

export interface PgMatch<Found = ResultValue> {
  readonly label: string | null;
  readonly value: Found;
}

/** The commands of pg as functions. Updates print nothing, and a failure rejects with a `QueryError`. */
export interface PgGraph {
  populate(rho: string, lambda: string, sigma: string, prop: string): Promise<{ warnings: Diagnostic[] }>;
  addEdge(edge: string, from: string, to: string): Promise<void>;
  defVprop(vertex: string, properties: Readonly<Record<string, PgValue>>): Promise<void>;
  defEprop(edge: string, properties: Readonly<Record<string, PgValue>>): Promise<void>;
  defVlabel(vertex: string, label: string): Promise<void>;
  defElabel(edge: string, label: string): Promise<void>;
  showGraph(): Promise<string>;
  sigma(id: string): Promise<Map<string, ResultValue>>;
  propV(k: number | bigint, property: string): Promise<PgMatch[]>;
  propE(k: number | bigint, property: string): Promise<PgMatch[]>;
  /** From any vertex if `from` is null. `Found` is the type of the property's values, which is not checked. */
  kHops<Found extends ResultValue = ResultValue>(
    k: number | bigint,
    from: string | null,
    property: string,
    comparison: PgComparison<Found>,
    given: PgValue,
  ): Promise<(PgMatch<Found> & { readonly id: string })[]>;
  reachable(from: string, to: string, label: string): Promise<boolean>;
  /** For a shell: the words that can end this start of a command, and the text that they replace. */
  complete(line: string): Promise<{ words: string[]; replaced: string }>;
}
