import type { Span } from "@minigql/diagnostics";
import { SyntaxBuilder } from "@minigql/dialect/internal";
import type { BinaryOperator, Expression as Shared } from "@minigql/parser/internal";
import { match, P } from "ts-pattern";
import { nullTestedBy } from "../syntax/parts.js";
import { type Regex, readRegex } from "../syntax/regex.js";
import type { Arithmetic, Each, Expression, Name } from "../syntax/tree.js";
import type { Columns } from "./columns.js";
import { linkOf, lowerPath } from "./patterns.js";

/** These leave an int as it is, but overflow the engine's 64 bits exactly if it lies outside ±(2^53 - 1). */
const RANGE_CHECK: readonly (readonly [BinaryOperator, bigint])[] = [
  ["*", 1024n],
  ["*", -1n],
  ["/", -1024n],
];

/** The tests that the engine leaves null where MYKEY has false. */
const THREE_VALUED: readonly Expression["kind"][] = ["is", "comparison", "matches", "and", "or"];

function sharedOperator(operator: Each["operator"]): BinaryOperator {
  return operator === "==" ? "=" : operator === "!=" ? "<>" : operator;
}

/** Turns checked expressions into shared ones. */
export class Expressions {
  constructor(
    private readonly columns: Columns,
    private readonly checksRange: boolean,
  ) {}

  value(expression: Expression): Shared {
    const lowered = this.condition(expression);
    return THREE_VALUED.includes(expression.kind) ? orFalse(lowered) : lowered;
  }

  /** For a place where null counts as false. */
  condition(expression: Expression): Shared {
    const { span } = expression;
    const build = new SyntaxBuilder(span);
    const read = ({ text }: Name): Shared => build.variable(this.columns.of(text));
    const isNull = (operand: Shared, negated: boolean): Shared =>
      build.unary(negated ? "is not null" : "is null", operand);
    const unless = (negated: boolean, test: Shared): Shared =>
      negated ? build.unary("not", orFalse(test)) : orFalse(test);
    return (
      match<Expression, Shared>(expression)
        .with({ kind: "literal" }, ({ value }) => build.literal(value))
        .with({ kind: "property" }, ({ variable, name }) => build.attribute(read(variable), name.text))
        .with({ kind: "is" }, ({ variable, label }) => build.hasLabel(read(variable), label.text))
        .with({ kind: "id" }, ({ variable }) => build.call("key", [read(variable)]))
        .with({ kind: "exists" }, ({ variable }) => isNull(read(variable), true))
        .with({ kind: "inLabels" }, ({ name, variable, negated }) =>
          unless(negated, build.hasLabel(read(variable), name.text)),
        )
        .with({ kind: "inId" }, ({ name, variable, negated }) =>
          unless(negated, build.binary(build.call("key", [read(variable)]), "=", build.literal(name.text))),
        )
        .with({ kind: "negation" }, ({ operand }) =>
          this.arithmetic(build.literal(0n), [["-", this.value(operand)]], span),
        )
        .with({ kind: "arithmetic" }, ({ first, links }) =>
          this.arithmetic(
            this.value(first),
            links.map(({ operator, operand }) => [operator, this.value(operand)]),
            span,
          ),
        )
        .with({ kind: "comparison" }, (comparison) => {
          const tested = nullTestedBy(comparison);
          return tested ? isNull(this.value(tested), comparison.operator === "!=") : this.comparison(comparison);
        })
        .with({ kind: "isNull" }, ({ operand, negated }) => isNull(this.value(operand), negated))
        .with({ kind: "matches" }, ({ operand, pattern }) =>
          matching(this.value(operand), readRegex(String(pattern.value)) as Regex, build),
        )
        .with({ kind: "or" }, ({ operands }) =>
          build.logical(
            "or",
            operands.map((operand) => this.condition(operand)),
          ),
        )
        // The engine would go on after a null.
        .with({ kind: "and" }, ({ operands }) =>
          build.logical(
            "and",
            operands.map((operand) => orFalse(this.condition(operand))),
          ),
        )
        .with({ kind: "each" }, (each) => {
          const isLinked = build.subquery("exists", [lowerPath(linkOf(each, this.columns), this.columns)]);
          return build.logical("and", [orFalse(this.comparison(each)), isLinked]);
        })
        .with({ kind: P.union("name", "labels", "fill", "collect", "intersect") }, ({ kind }) => {
          throw new Error(`the checks have let ${kind} through as a value`);
        })
        .exhaustive()
    );
  }

  comparison({ left, operator, right, span }: Extract<Expression, { kind: "comparison" | "each" }>): Shared {
    return new SyntaxBuilder(span).binary(this.value(left), sharedOperator(operator), this.value(right));
  }

  /** One flat chain, which is worked out from left to right. */
  arithmetic(first: Shared, operations: readonly (readonly [Arithmetic, Shared])[], span: Span): Shared {
    const build = new SyntaxBuilder(span);
    const check = RANGE_CHECK.map(([operator, value]) => ({ operator, operand: build.literal(value), span }));
    const links = operations.flatMap(([operator, operand]) => [
      { operator, operand, span },
      ...(this.checksRange ? check : []),
    ]);
    return { kind: "chain", first, links, span };
  }
}

function orFalse(test: Shared): Shared {
  const build = new SyntaxBuilder(test.span);
  return build.call("coalesce", [test, build.literal(false)]);
}

/** A plain prefix spares the loading of the engine for regular expressions. */
function matching(text: Shared, { atoms, reachesEnd }: Regex, build: SyntaxBuilder): Shared {
  const prefix = reachesEnd ? undefined : /^([\w ]*)(?:\.\*)?$/.exec(atoms)?.[1];
  if (prefix !== undefined) return build.binary(text, "starts with", build.literal(prefix));
  return build.binary(text, "=~", build.literal(reachesEnd ? atoms : `${atoms}.*`));
}
