import type { Span } from "@minigql/diagnostics";
import type {
  BinaryOperator,
  CaseBranch,
  Clause,
  EdgePattern,
  Expression,
  LabelExpression,
  LogicalOperator,
  Name,
  NodePattern,
  Pattern,
  Projection,
  Query,
  Repetition,
  UnaryOperator,
} from "@minigql/parser/internal";

export interface EdgeOptions {
  readonly variable?: string;
  readonly label?: string;
  /** By default `right`. */
  readonly direction?: EdgePattern["direction"];
  readonly repetition?: Repetition;
}

/** A variable that keeps its name, or a name with its expression. */
export type Column = string | readonly [name: string, expression: Expression];

export type ProjectionOptions = Partial<Omit<Projection, "items">>;

/**
 * Makes nodes of the shared syntax tree that all have one place in a program. Names are taken as they are, so none
 * needs quoting. Any node can also be written as plain data.
 */
export class SyntaxBuilder {
  constructor(readonly span: Span) {}

  name(text: string): Name {
    return { text, span: this.span };
  }

  /** An int is a bigint, and a float a number. */
  literal(value: null | boolean | bigint | number | string): Expression {
    return { kind: "literal", value, span: this.span };
  }

  parameter(name: string): Expression {
    return { kind: "parameter", name, span: this.span };
  }

  variable(name: string): Expression {
    return { kind: "variable", name, span: this.span };
  }

  /** A string as the subject is the name of a variable. */
  attribute(subject: Expression | string, name: string): Expression {
    return { kind: "attribute", subject: this.subject(subject), name: this.name(name), span: this.span };
  }

  hasLabel(subject: Expression | string, label: string): Expression {
    return { kind: "hasLabels", subject: this.subject(subject), labels: this.label(label), span: this.span };
  }

  unary(operator: UnaryOperator, operand: Expression): Expression {
    return { kind: "unary", operator, operand, span: this.span };
  }

  binary(first: Expression, operator: BinaryOperator, operand: Expression): Expression {
    return { kind: "chain", first, links: [{ operator, operand, span: this.span }], span: this.span };
  }

  /** It takes any number of operands, even none. */
  logical(operator: LogicalOperator, operands: readonly Expression[]): Expression {
    if (operands.length < 2) return operands[0] ?? this.literal(operator === "and");
    return { kind: "logical", operator, operands, span: this.span };
  }

  case(branches: readonly CaseBranch[], otherwise?: Expression): Expression {
    return { kind: "case", branches, otherwise, span: this.span };
  }

  call(name: string, args: readonly Expression[], { distinct = false } = {}): Expression {
    return { kind: "call", name: this.name(name), distinct, args, span: this.span };
  }

  subquery(mode: "exists" | "count" | "collect", clauses: readonly Clause[]): Expression {
    return { kind: "subquery", mode, query: this.query(clauses), span: this.span };
  }

  node(variable?: string, label?: string): NodePattern {
    return {
      ...(variable !== undefined && { variable: this.name(variable) }),
      ...(label !== undefined && { labels: this.label(label) }),
      span: this.span,
    };
  }

  edge({ variable, label, direction = "right", repetition }: EdgeOptions = {}): EdgePattern {
    return { ...this.node(variable, label), direction, repetition };
  }

  pattern(start: NodePattern, ...steps: readonly (readonly [EdgePattern, NodePattern])[]): Pattern {
    return { start, steps: steps.map(([edge, node]) => ({ edge, node })), span: this.span };
  }

  match(patterns: readonly Pattern[], { optional = false } = {}): Clause {
    return { kind: "match", optional, patterns, span: this.span };
  }

  where(condition: Expression): Clause {
    return { kind: "where", condition, span: this.span };
  }

  unwind(list: Expression, variable: string): Clause {
    return { kind: "unwind", list, variable: this.name(variable), span: this.span };
  }

  with(columns: readonly Column[], options?: ProjectionOptions): Clause {
    return { kind: "with", ...this.projection(columns, options), span: this.span };
  }

  return(columns: readonly Column[], options?: ProjectionOptions): Clause {
    return { kind: "return", ...this.projection(columns, options), span: this.span };
  }

  create(patterns: readonly Pattern[]): Clause {
    return { kind: "create", patterns, span: this.span };
  }

  set(subject: Expression | string, attributes: readonly (readonly [name: string, value: Expression])[]): Clause {
    const { span } = this;
    const items = attributes.map(
      ([name, value]) =>
        ({ kind: "attribute", subject: this.subject(subject), name: this.name(name), value, span }) as const,
    );
    return { kind: "set", items, span };
  }

  addLabel(variable: string, label: string): Clause {
    const { span } = this;
    return {
      kind: "set",
      items: [{ kind: "labels", variable: this.name(variable), labels: [this.name(label)], span }],
      span,
    };
  }

  delete(targets: readonly Expression[], { detach = false } = {}): Clause {
    return { kind: "delete", detach, targets, span: this.span };
  }

  query(clauses: readonly Clause[]): Query {
    return { clauses, unions: [], span: this.span };
  }

  private subject(subject: Expression | string): Expression {
    return typeof subject === "string" ? this.variable(subject) : subject;
  }

  private label(name: string): LabelExpression {
    return { kind: "label", name, span: this.span };
  }

  private projection(columns: readonly Column[], options?: ProjectionOptions): Projection {
    const items = columns.map((column) =>
      typeof column === "string"
        ? { expression: this.variable(column), text: column }
        : { expression: column[1], alias: this.name(column[0]), text: column[0] },
    );
    return { distinct: false, star: false, orderBy: [], ...options, items };
  }
}
