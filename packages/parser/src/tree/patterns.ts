import type { Span } from "@minigql/diagnostics";
import type { Expression } from "./expressions.js";
import type { Name, Syntax } from "./node.js";

/** `:A:B` and `:A&B` are `and`; `:A|B` and `:A|:B` are `or`; `:!A` is `not`; `:%` is `any`. */
export type LabelExpression =
  | Syntax<"label", { name: string }>
  | Syntax<"any">
  | Syntax<"not", { operand: LabelExpression }>
  | Syntax<"and" | "or", { operands: readonly LabelExpression[] }>;

export interface ElementPattern {
  readonly variable?: Name;
  readonly labels?: LabelExpression;
  /** A map or a parameter. */
  readonly attributes?: Expression;
  readonly where?: Expression;
  readonly span: Span;
}

export type NodePattern = ElementPattern;

/** Inside an edge's brackets, `*` is 1 to unbounded and `*..3` is 1 to 3. After an edge or a group, `*` starts at 0. */
export interface Repetition {
  readonly min: number;
  readonly max?: number;
}

export interface EdgePattern extends ElementPattern {
  /** `either` has no arrowhead, or both. */
  readonly direction: "right" | "left" | "either";
  readonly repetition?: Repetition;
  /** What taking the edge adds to the cost of a `cheapest` path. */
  readonly cost?: Expression;
}

/** A path in brackets with a quantifier, such as `((a) -[:r]-> (b) where a.x < b.x)+`. */
export interface GroupPattern {
  readonly group: Pattern;
  readonly where?: Expression;
  readonly repetition: Repetition;
  readonly span: Span;
}

/** Where no node is written before or after a group, an empty one stands in. */
export interface Step {
  readonly edge: EdgePattern | GroupPattern;
  readonly node: NodePattern;
}

export interface Pattern {
  /** The `p` of `p = (a)-->(b)`. */
  readonly variable?: Name;
  /** `shortestPath(…)` is `any`, and `allShortestPaths(…)` is `all`. */
  readonly shortest?: "any" | "all";
  /** The words before the path. A pattern has either these or `shortest`. */
  readonly selector?: "any shortest" | "all shortest" | "cheapest";
  readonly mode?: "walk" | "trail" | "acyclic";
  readonly start: NodePattern;
  readonly steps: readonly Step[];
  readonly span: Span;
}
