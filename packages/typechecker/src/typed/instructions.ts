import type { Span } from "@minigql/diagnostics";
import type { Schema } from "@minigql/graph";
import type { IndexDefinition } from "@minigql/graph/internal";
import type { LabelExpression, Syntax } from "@minigql/parser";
import type { AggregateName } from "../functions/table.js";
import type { Type } from "../types/type.js";
import type { PathSearch } from "./path-search.js";
import type { Term, TermOf, Variable } from "./terms.js";

/** @internal */
export interface AggregateCall {
  readonly name: AggregateName;
  readonly distinct: boolean;
  /** Empty for `count(*)`. */
  readonly args: readonly Term[];
  readonly into: Variable;
  readonly span: Span;
}

/** @internal */
export interface SortKey {
  readonly variable: Variable;
  readonly descending: boolean;
}

/** @internal */
interface Creation {
  readonly attributes?: Term;
  /** `merge` refuses a null attribute, as it could never match what it had created. */
  readonly refusesNull: boolean;
}

/**
 * The instructions that a plan takes over as they are. `Body` is a block before planning and a pipeline after.
 * @internal
 */
export type Action<Body> =
  | Syntax<"Bind", { variable: Variable; value: Term }>
  | Syntax<"Unwind", { list: Term; item: Variable }>
  | Syntax<"Aggregate", { keys: readonly Variable[]; calls: readonly AggregateCall[] }>
  | Syntax<"Distinct", { keys: readonly Variable[] }>
  /** Sorts, then skips, then limits. Any of the three may be absent. */
  | Syntax<"Page", { order: readonly SortKey[]; skip?: Term; limit?: Term }>
  | Syntax<"CreateNode", Creation & { node: Variable; labels: readonly string[] }>
  /** With `once`, an edge that exists is used instead. */
  | Syntax<
      "CreateEdge",
      Creation & { edge?: Variable; source: Variable; label: string; target: Variable; once: boolean }
    >
  | Syntax<"SetAttribute", { subject: Term; name: string; value: Term }>
  | Syntax<"SetAttributes", { subject: Term; value: Term; replace: boolean }>
  | Syntax<"SetLabels", { subject: Term; labels: readonly string[]; present: boolean }>
  | Syntax<"Delete", { target: Term; detach: boolean }>
  /** Runs the body for its effects on one row after the other, and keeps the rows. */
  | Syntax<"EachRow", { body: Body }>
  /** Joins each row with the rows that the body makes of it. An optional one keeps a row that has none. */
  | Syntax<"Apply", { body: Body; outputs: readonly Variable[]; optional: boolean }>
  /** Both `match` and `create` bind the outputs. */
  | Syntax<"Merge", { match: Body; onMatch: Body; create: Body; outputs: readonly Variable[] }>
  | Syntax<"Union", { branches: readonly { body: Body; columns: readonly Variable[] }[]; outputs: readonly Variable[] }>
  /** Each output names the position of its field among the procedure's. */
  | Syntax<"Call", { procedure: string; args: readonly Term[]; outputs: readonly { field: number; into: Variable }[] }>
  | Syntax<"LoadCsv", { source: Term; row: Variable; headers: boolean; delimiter?: string }>
  | Syntax<"CreateIndex", { index: IndexDefinition; ifNotExists: boolean }>
  /** With `like`, the index is found by what it covers, and not by its name. */
  | Syntax<"DropIndex", { name: string; like?: IndexDefinition; unique: boolean; ifExists: boolean }>;

/** @internal From `start` to `end` in the order of the text. `direction` is that of the arrow. */
export interface Connection {
  readonly start: Variable;
  readonly end: Variable;
  readonly direction: "right" | "left" | "either";
  readonly labels?: LabelExpression;
}

/** @internal The instructions whose order and method the planner chooses. Each has the naive meaning. */
export type Matching =
  | Syntax<"MatchNode", { node: Variable; labels?: LabelExpression }>
  /** A tested edge gives one row for several parallel ones. A given one was bound before. */
  | Syntax<"MatchEdge", Connection & { edge?: Variable; use: "tested" | "enumerated" | "given" }>
  | Syntax<"MatchPath", PathSearch>
  | Syntax<"Where", { condition: Term }>;

/** @internal */
export interface TypedBlock extends ReadonlyArray<TypedInstruction> {}

/** @internal */
export type TypedInstruction = Matching | Action<TypedBlock>;

export interface Column {
  readonly name: string;
  readonly variable: Variable;
}

export interface ResultColumn {
  readonly name: string;
  readonly type: Type;
  /** @internal */
  readonly variable: Variable;
}

/** A checked statement, which `plan` takes and `printTyped` shows. */
export interface TypedStatement extends Syntax<"statement"> {
  /** The types that it declares. */
  readonly declarations: Schema;
  /** A statement that has this has no instructions. */
  readonly transaction?: "begin" | "commit" | "rollback";
  /** @internal */
  readonly instructions: TypedBlock;
  /** Absent when it has no result. */
  readonly columns?: readonly ResultColumn[];
  /** @internal Every query that stands inside one of its terms. */
  readonly subqueries: readonly TermOf<"subquery">[];
  /** @internal */
  readonly usesRegularExpressions: boolean;
}

export function isMatching(instruction: TypedInstruction): instruction is Matching {
  const { kind } = instruction;
  return kind === "MatchNode" || kind === "MatchEdge" || kind === "MatchPath" || kind === "Where";
}

const WRITES: ReadonlySet<string> = new Set<TypedInstruction["kind"]>([
  "CreateNode",
  "CreateEdge",
  "SetAttribute",
  "SetAttributes",
  "SetLabels",
  "Delete",
]);

/** Whether an instruction of the block, at any depth, passes the test. Queries inside terms are left out. */
export function someInstruction(block: TypedBlock, test: (instruction: TypedInstruction) => boolean): boolean {
  return block.some(
    (instruction) => test(instruction) || bodiesOf(instruction).some((body) => someInstruction(body, test)),
  );
}

export function writes(block: TypedBlock): boolean {
  return someInstruction(block, (instruction) => WRITES.has(instruction.kind));
}

/** Whether it writes, or makes or drops an index. */
export function changesData(block: TypedBlock): boolean {
  return writes(block) || block.some(({ kind }) => kind === "CreateIndex" || kind === "DropIndex");
}

export function bodiesOf<Body>(action: Action<Body> | Matching): Body[] {
  if (action.kind === "Merge") return [action.match, action.onMatch, action.create];
  if (action.kind === "Union") return action.branches.map((branch) => branch.body);
  return "body" in action ? [action.body] : [];
}
