import type { Span } from "@minigql/diagnostics";
import type { Value } from "@minigql/graph";
import type {
  BinaryOperator,
  LabelExpression,
  LogicalOperator,
  Quantifier,
  UnaryOperator,
} from "@minigql/parser/internal";
import type { FunctionName } from "../functions/table.js";
import { BOOL, INVALID, type Type } from "../types/type.js";
import type { TypedBlock } from "./instructions.js";

/** @internal A column of the binding table. No two variables of a statement share a slot, whatever their names. */
export interface Variable {
  readonly slot: number;
  readonly name: string;
  readonly type: Type;
}

/** @internal What reading an unset attribute gives. `impossible` is an error that the checker has ruled out. */
export type WhenUnset = "null" | "error" | "impossible";

/** @internal What a term does with its `args`. */
export type Operation =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "parameter"; readonly name: string }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "list" }
  | { readonly kind: "map"; readonly keys: readonly string[] }
  /** Args: a subject, then a value for each key. Without a key, the value's own entries are taken. */
  | { readonly kind: "mapProjection"; readonly keys: readonly (string | undefined)[] }
  | { readonly kind: "attribute"; readonly name: string; readonly whenUnset: WhenUnset }
  | { readonly kind: "index" }
  /** Args: a list, from, to. */
  | { readonly kind: "slice" }
  /** Without labels, it only asks whether the element is there. */
  | { readonly kind: "hasLabels"; readonly labels?: LabelExpression }
  | { readonly kind: "unary"; readonly operator: UnaryOperator }
  | { readonly kind: "logical"; readonly operator: LogicalOperator }
  /** An operator stands between each two args, and they group to the left. */
  | { readonly kind: "chain"; readonly operators: readonly BinaryOperator[] }
  /** `a < b < c` as `a < b and b < c`, with each arg worked out once. */
  | { readonly kind: "comparisons"; readonly operators: readonly BinaryOperator[] }
  /** Args: the subject if there is one, pairs of a condition and its result, and the result otherwise. */
  | { readonly kind: "case"; readonly hasSubject: boolean }
  | { readonly kind: "call"; readonly name: FunctionName }
  /** Args: a list, a condition, and a result for each item. */
  | { readonly kind: "comprehension"; readonly item: Variable }
  /** Args: a list and a condition. */
  | { readonly kind: "quantifier"; readonly quantifier: Quantifier; readonly item: Variable }
  /** Args: a list, the first value, and the step. */
  | { readonly kind: "reduce"; readonly item: Variable; readonly accumulator: Variable }
  /** Args: the first node, then edges and lists of edges. */
  | { readonly kind: "path" }
  /** Args: edges and lists of edges, of which none may occur twice. */
  | { readonly kind: "distinctEdges" }
  /** Args: a path, on which no node may occur twice. */
  | { readonly kind: "distinctNodes" }
  /** Args: the outer variables that it reads. */
  | {
      readonly kind: "subquery";
      readonly mode: "exists" | "count" | "collect" | "first";
      readonly body: TypedBlock;
      readonly result?: Variable;
      readonly volatile: boolean;
    };

/** @internal A typed expression. */
export type Term = Operation & { readonly args: readonly Term[]; readonly type: Type; readonly span: Span };

/** @internal */
export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

const NO_ARGS: readonly Term[] = [];

export function readVariable(variable: Variable, span: Span): Term {
  return { kind: "variable", variable, args: NO_ARGS, type: variable.type, span };
}

export function constant(value: Value, type: Type, span: Span): Term {
  return { kind: "constant", value, args: NO_ARGS, type, span };
}

/** Whether the term, or any term inside it, passes the test. */
export function someTerm(term: Term, test: (term: Term) => boolean): boolean {
  return test(term) || term.args.some((arg) => someTerm(arg, test));
}

/** The variables that a term reads, those of its own comprehensions too. */
export function variablesOf(term: Term): Variable[] {
  return term.kind === "variable" ? [term.variable] : term.args.flatMap(variablesOf);
}

export function conjunctsOf(condition: Term): readonly Term[] {
  return condition.kind === "logical" && condition.operator === "and"
    ? condition.args.flatMap(conjunctsOf)
    : [condition];
}

export function equality(left: Variable, right: Variable, span: Span): Term {
  return {
    kind: "chain",
    operators: ["="],
    args: [readVariable(left, span), readVariable(right, span)],
    type: BOOL,
    span,
  };
}

export function labelCondition(element: Variable, labels: LabelExpression | undefined, span: Span): Term {
  return { kind: "hasLabels", labels, args: [readVariable(element, span)], type: BOOL, span };
}

/** Stands for an expression that has been reported. */
export function invalid(span: Span): Term {
  return constant(null, INVALID, span);
}

export function variableIn(subject: Term): Variable | undefined {
  return subject.kind === "variable" ? subject.variable : undefined;
}
