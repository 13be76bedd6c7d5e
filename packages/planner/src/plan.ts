import type { Span } from "@minigql/diagnostics";
import type { Statistics } from "@minigql/graph";
import type { TypedStatement } from "@minigql/typechecker";
import type { Action, Connection, PathSearch, Term, Variable } from "@minigql/typechecker/internal";

/** @internal */
type Tagged<Kind extends string, Fields> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

/**
 * Narrows a scan to the nodes that can pass an equality. The equality is still tested, so a scan may ignore it.
 * @internal
 */
export interface Lookup {
  /** Without one, the key is the node's id. */
  readonly attribute?: string;
  readonly key: Term;
  /** Whether the key is a list of values. */
  readonly many: boolean;
}

/** @internal Which ends of a connection have been bound before the step. */
export interface BoundEnds {
  readonly start: boolean;
  readonly end: boolean;
}

/** @internal One edge to follow. With `tested`, parallel edges count as one. */
export interface Leg extends Connection {
  readonly bound: BoundEnds;
  readonly edge?: Variable;
  readonly tested: boolean;
}

/** @internal A variable that says how many equal rows each row stands for. */
export interface Weighting {
  readonly variable: Variable;
  /** Whether an earlier step has bound it. Until then, each row stands for one. */
  readonly isBound: boolean;
}

/** @internal What a count of one leg leaves out: the edges to these nodes, and these edges. */
export interface Exceptions {
  readonly nodes: readonly Variable[];
  readonly edges: readonly Variable[];
}

/** @internal The steps that find things in the graph. */
export type Access =
  | Tagged<"Scan", { node: Variable; label?: string; lookup?: Lookup }>
  | Tagged<"Expand", Leg>
  /** Finds the nodes that two legs both lead to. The second starts from the node that changes less often. */
  | Tagged<"Intersect", { legs: readonly [Leg, Leg] }>
  /** Counts where one leg or two lead, without going there, and keeps the rows that lead somewhere. */
  | Tagged<
      "Count",
      {
        legs: readonly [Leg] | readonly [Leg, Leg];
        farLabels?: Connection["labels"];
        except?: Exceptions;
        weight?: Weighting;
      }
    >
  /** Makes one row of all that have the same node, which is all that later steps read. A leg leads there first. */
  | Tagged<"Collapse", { node: Variable; via?: Leg; weight: Weighting }>
  /** From an edge that is bound to its nodes. */
  | Tagged<"Ends", Connection & { bound: BoundEnds; edge: Variable }>
  /** With `lengthsOnly`, the column of the path holds its length, which is all that is read of it. */
  | Tagged<"Search", PathSearch & { bound: BoundEnds; lengthsOnly?: boolean }>
  /** A tentative filter runs ahead of its place. Where it fails it lets the rows pass, for the real one to judge. */
  | Tagged<"Filter", { condition: Term; tentative: boolean }>;

/**
 * An aggregate may have a `weight`. The estimate is of the rows that the step makes in one run of its pipeline.
 * @internal
 */
export type Step = (Access | (Action<Pipeline> & { readonly weight?: Variable })) & { readonly estimate?: number };

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

/** @internal Each step takes the rows of the one before. */
export interface Pipeline {
  readonly steps: readonly Step[];
  readonly writes: boolean;
  /** Whether it treats each row by itself and keeps their order, so that it can take many rows at once. */
  readonly rowwise: boolean;
  /** If set, it reads and writes only the element in this variable, so rows with different elements cannot interfere. */
  readonly confinedTo?: Variable;
  /** If set, each of its rows stands for this many. */
  readonly weight?: Variable;
}

/** How a statement is to run. `evaluate` runs it, and `printPlan` shows it. */
export interface Plan {
  readonly statement: TypedStatement;
  /** @internal */
  readonly pipeline: Pipeline;
  /** @internal For each query that stands inside a term. */
  readonly subqueries: ReadonlyMap<Term, Pipeline>;
  /** Whether it is right for a graph with these statistics too, and about as good as a new one. */
  suits(statistics: Statistics): boolean;
}

/** @internal What each step did in a run: the rows that it made, and the time that it took with the steps inside it. */
export type Profile = Map<Step, { rows: number; milliseconds: number }>;
