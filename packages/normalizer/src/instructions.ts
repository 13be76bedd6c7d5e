import type { Span } from "@minigql/diagnostics";
import type {
  Declaration,
  Dialect,
  Expression,
  IndexCommand,
  LabelExpression,
  Name,
  NodePattern,
  Projection,
  Repetition,
  Step,
  Syntax,
  YieldItem,
} from "@minigql/parser";
import type { DialectRules } from "@minigql/parser/internal";

/** `merge` creates, and refuses a null attribute. */
export type Act = "create" | "match" | "merge";

/** A hidden variable stands for an element that the pattern left unnamed. It is never a column. */
export interface VariableName extends Name {
  readonly hidden?: boolean;
}

export interface PatternAct {
  readonly act: Act;
  /**
   * The place of the clause's first pattern, which tells the instructions of one clause from those of the next.
   * @internal
   */
  readonly clause?: Span;
}

export interface NodeAct extends PatternAct {
  readonly variable: VariableName;
  readonly labels?: LabelExpression;
  /** Those to create it with. The attributes of a match become a `Where`. */
  readonly attributes?: Expression;
  /** Whether the node is a whole pattern. */
  readonly alone: boolean;
}

/** @internal One link of a pattern between its two nodes, for a hint to quote. */
export interface WrittenStep {
  readonly left: NodePattern;
  readonly link: Step["edge"];
  readonly right: NodePattern;
}

export interface RelAct extends PatternAct {
  readonly source: VariableName;
  readonly target: VariableName;
  readonly variable?: VariableName;
  readonly labels?: LabelExpression;
  readonly attributes?: Expression;
  /** How the arrow was written. With `left`, the target came first. */
  readonly direction: "right" | "left" | "either";
  /** The variable is new even if its name is bound, as it stands for one edge of the list of that name. */
  readonly shadows?: boolean;
  /** @internal */
  readonly written?: WrittenStep;
}

/** `reach` gives a row for each pair of ends, and `every` one for each path. The others choose per pair of ends. */
export type PathGoal = "reach" | "every" | "shortest" | "allShortest" | "cheapest";

export interface PathSearchAct {
  readonly goal: PathGoal;
  readonly restrictor: "walk" | "trail" | "acyclic";
  /** For the list of all its edges. */
  readonly edges?: VariableName;
  readonly path?: VariableName;
  /** What a path must satisfy to take part in the choice. */
  readonly conditions: Expression[];
}

/** A pattern that is searched for, and not joined edge by edge. */
export interface PathAct {
  readonly start: VariableName;
  readonly end: VariableName;
  /** Matches one chain of nodes and edges, from `start` to `end` unless it is repeated. */
  readonly body: Block;
  /** With one, each variable of the body is a list outside it. */
  readonly repetition?: Repetition;
  readonly costs: readonly { readonly edge: VariableName; readonly value: Expression }[];
  /** Absent inside another one, of whose search it is part. */
  readonly search?: PathSearchAct;
  /** @internal Absent when the pattern has several links. */
  readonly written?: WrittenStep;
}

/** The seven instructions of the core. */
export type CoreInstruction =
  | Syntax<"ActOnNode", NodeAct>
  | Syntax<"ActOnRel", RelAct>
  | Syntax<"DeleteNode", { variable: Name }>
  | Syntax<"DeleteRel", { relation: RelAct }>
  | Syntax<"Set", { subject: Expression; name: Name; value: Expression }>
  | Syntax<"Where", { condition: Expression }>
  /** `with` is a `Return` too. Its `where` also sees the variables that it drops. */
  | Syntax<"Return", { projection: Projection; needsAliases: boolean; where?: Expression }>;

export type Instruction =
  | CoreInstruction
  | Syntax<"BindPath", { variable: VariableName; start: VariableName; edges: readonly VariableName[] }>
  | Syntax<"DistinctEdges", { edges: readonly VariableName[] }>
  | Syntax<"DistinctNodes", { path: VariableName }>
  | Syntax<"MatchPath", PathAct>
  | Syntax<"Optional", { body: Block }>
  | Syntax<"Unwind", { list: Expression; variable: Name }>
  | Syntax<"Merge", { match: Block; create: Block; onMatch: Block; onCreate: Block }>
  | Syntax<"SetAll", { variable: Name; value: Expression; replace: boolean }>
  | Syntax<"SetLabels", { variable: Name; labels: readonly Name[]; present: boolean }>
  | Syntax<"Delete", { target: Expression; detach: boolean }>
  /** Runs its body on one row after the other. */
  | Syntax<"EachRow", { body: Block }>
  | Syntax<"Foreach", { variable: Name; list: Expression; body: Block }>
  | Syntax<"Call", ProcedureCall>
  /** Without `imports`, the body sees what a leading `with` brings in. */
  | Syntax<"Subquery", { body: Body; optional: boolean; imports?: "*" | readonly Name[] }>
  | Syntax<"Union", { branches: readonly Body[]; all: boolean }>
  | Syntax<"LoadCsv", { source: Expression; variable: Name; headers: boolean; delimiter?: string }>
  | Syntax<"ChangeIndex", { command: Exclude<IndexCommand, { kind: "showIndexes" }> }>;

export interface ProcedureCall {
  readonly procedure: Name;
  readonly args?: readonly Expression[];
  readonly yields?: "*" | readonly YieldItem[];
  /** A call that is a whole statement may leave out its arguments and its `yield`. */
  readonly standalone: boolean;
}

export type Block = readonly Instruction[];

export interface Body {
  readonly instructions: Block;
  /** Whether the table at the end is a result. */
  readonly returns: boolean;
}

/** A query inside an expression. `first` gives the first value of `collect`. */
export interface NestedQuery {
  readonly mode: "exists" | "count" | "collect" | "first";
  readonly body: Body;
  /** What to collect from each row, where the body returns no column. */
  readonly result?: Expression;
}

export interface NormalStatement extends Syntax<"statement">, Body {
  readonly declarations: readonly Declaration[];
  /** A statement that has this has no instructions. Whoever holds the graph carries it out. */
  readonly transaction?: "begin" | "commit" | "rollback";
  /** Expressions stay as they were written. This has the instructions of those that hold a pattern or a query. */
  readonly nested: ReadonlyMap<Expression, NestedQuery>;
}

export interface NormalProgram {
  readonly dialect: Dialect;
  /** @internal Where a language that is lowered onto the dialect departs from its rules. */
  readonly rules?: Partial<DialectRules>;
  readonly statements: readonly NormalStatement[];
}
