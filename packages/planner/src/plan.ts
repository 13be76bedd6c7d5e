import type { Span } from "@minigql/diagnostics";
import type { Action, Connection, PathSearch, Term, TypedStatement, Variable } from "@minigql/typechecker";

type Tagged<Kind extends string, Fields> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

/** Narrows a scan to the nodes that can pass an equality. The equality is still tested, so a scan may ignore it. */
export interface Lookup {
  /** Without one, the key is the node's id. */
  readonly attribute?: string;
  readonly key: Term;
  /** Whether the key is a list of values. */
  readonly many: boolean;
}

/** Which ends of a connection have been bound before the step. */
export interface BoundEnds {
  readonly start: boolean;
  readonly end: boolean;
}

/** The steps that find things in the graph. */
export type Access =
  | Tagged<"Scan", { node: Variable; label?: string; lookup?: Lookup }>
  /** With `tested`, parallel edges give one row. */
  | Tagged<"Expand", Connection & { bound: BoundEnds; edge?: Variable; tested: boolean }>
  /** From an edge that is bound to its nodes. */
  | Tagged<"Ends", Connection & { bound: BoundEnds; edge: Variable }>
  | Tagged<"Search", PathSearch & { bound: BoundEnds }>
  /** A tentative filter runs ahead of its place. Where it fails it lets the rows pass, for the real one to judge. */
  | Tagged<"Filter", { condition: Term; tentative: boolean }>;

export type Step = Access | Action<Pipeline>;

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

/** Each step takes the rows of the one before. */
export interface Pipeline {
  readonly steps: readonly Step[];
  readonly writes: boolean;
  /** Whether it treats each row by itself and keeps their order, so that it can take many rows at once. */
  readonly rowwise: boolean;
  /** If set, it reads and writes only the element in this variable, so rows with different elements cannot interfere. */
  readonly confinedTo?: Variable;
}

export interface Plan {
  readonly statement: TypedStatement;
  readonly pipeline: Pipeline;
  /** For each query that stands inside a term. */
  readonly subqueries: ReadonlyMap<Term, Pipeline>;
}
