// A query once it is checked: every LET is expanded, and every term has a type.
import type { Regex } from "@minigql/automata";
import type { Span } from "@minigql/diagnostics";
import type { ArithmeticOperator, ComparisonOperator, Fold } from "../syntax/tree.js";
import type { Property } from "../values/graph-view.js";
import type { Scalar, Type } from "../values/scalars.js";

/** A path's node at the current position, or at the next. */
export interface Cursor {
  /** The place of the path among those of its query. */
  readonly path: number;
  readonly name: string;
  readonly primed: boolean;
}

type Typed<Kind extends string, Fields> = {
  readonly kind: Kind;
  readonly type: Type;
  readonly span: Span;
  /** The LET whose call it has replaced. */
  readonly definition?: string;
} & Readonly<Fields>;

export type Aggregate = Typed<"aggregate", { fold: Fold; operands: readonly [Term]; scope: readonly number[] }>;
export type Comparison = Typed<"comparison", { operator: ComparisonOperator; operands: readonly [Term, Term] }>;
/** An operator stands between each two operands. */
export type Arithmetic = Typed<"arithmetic", { operators: readonly ArithmeticOperator[]; operands: readonly Term[] }>;
export type Logic = Typed<"AND" | "OR", { operands: readonly Term[] }>;
export type Choice = Typed<"IF", { operands: readonly [Term, Term, Term] }>;
export type Lookup = Typed<"property", { name: string; property: Property; args: readonly Cursor[] }>;

export type Term =
  | Typed<"constant", { value: Scalar }>
  | Lookup
  | Typed<"subquery", { name: string; query: Query; args: readonly Cursor[] }>
  | Typed<"minus" | "NOT", { operands: readonly [Term] }>
  | Arithmetic
  | Logic
  | Comparison
  | Choice
  | Aggregate;

export interface Constraint {
  readonly regex: Regex<Term>;
  readonly scope: readonly number[];
}

export interface PathVariable {
  readonly name: string;
  readonly from: string;
  readonly to: string;
}

export interface Column {
  readonly title: string;
  readonly variable: string;
  /** It reads the node as the first path. Without it, the column holds the node. */
  readonly term?: Term;
}

export interface Objective {
  readonly maximizes: boolean;
  readonly term: Term;
}

export interface Query {
  readonly span: Span;
  /** The node variables whose assignments are its answer. */
  readonly returned: readonly string[];
  readonly columns: readonly Column[];
  readonly paths: readonly PathVariable[];
  readonly shownPaths: readonly number[];
  readonly where: readonly Constraint[];
  readonly having: readonly Term[];
  readonly objective?: Objective;
}

export function partsOf(term: Term): Term[] {
  return "operands" in term ? [term, ...term.operands.flatMap(partsOf)] : [term];
}

export function aggregatesIn(term: Term): Aggregate[] {
  return partsOf(term).filter((part) => part.kind === "aggregate");
}
