import type { Span } from "@minigql/diagnostics";
import type { Expression } from "./expressions.js";
import type { Name, Syntax } from "./node.js";

/** `:A:B` and `:A&B` are `and`; `:A|B` and `:A|:B` are `or`; `:!A` is `not`; `:%` is `any`. */
export type LabelExpression =
  | Syntax<"label", { name: string }>
  | Syntax<"any">
  | Syntax<"not", { operand: LabelExpression }>
  | Syntax<"and" | "or", { operands: readonly LabelExpression[] }>;

interface ElementPattern {
  readonly variable?: Name;
  readonly labels?: LabelExpression;
  /** A map or a parameter. */
  readonly attributes?: Expression;
  readonly where?: Expression;
  readonly span: Span;
}

export type NodePattern = ElementPattern;

/** `*` is 1 to unbounded, `*2` is 2 to 2, `*..3` is 1 to 3. */
export interface Repetition {
  readonly min: number;
  readonly max?: number;
}

export interface EdgePattern extends ElementPattern {
  /** `either` has no arrowhead, or both. */
  readonly direction: "right" | "left" | "either";
  readonly repetition?: Repetition;
}

export interface Step {
  readonly edge: EdgePattern;
  readonly node: NodePattern;
}

export interface Pattern {
  /** The `p` of `p = (a)-->(b)`. */
  readonly variable?: Name;
  /** `shortestPath(…)` is `any`, and `allShortestPaths(…)` is `all`. */
  readonly shortest?: "any" | "all";
  readonly start: NodePattern;
  readonly steps: readonly Step[];
  readonly span: Span;
}
