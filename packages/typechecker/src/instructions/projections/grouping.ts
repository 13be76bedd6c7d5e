import { callsAny, variablesIn } from "@minigql/normalizer/internal";
import { type Expression, printExpression } from "@minigql/parser/internal";
import type { BlockBuilder } from "../../checker.js";
import { applySignature } from "../../expressions/calls.js";
import { checkExpression } from "../../expressions/expression.js";
import type { AggregateExpression, Projected, Site } from "../../expressions/site.js";
import { AGGREGATES, findAggregate } from "../../functions/table.js";
import { nestedAggregate } from "../../rules/aggregates/aggregate-is-not-nested.js";
import { volatileAggregate } from "../../rules/aggregates/aggregate-is-repeatable.js";
import { ambiguousUse } from "../../rules/aggregates/grouped-by-key.js";
import type { AggregateCall } from "../../typed/instructions.js";
import { readVariable, type Term, type Variable } from "../../typed/terms.js";
import { INT, isNullable, orNull } from "../../types/type.js";

export function hasAggregate(expression: Expression): boolean {
  return callsAny(expression, (name) => findAggregate(name) !== undefined);
}

/** An expression of a projection, and the variable that holds its value. */
export interface Item {
  readonly expression: Expression;
  readonly variable: Variable;
}

export function byText(items: readonly Item[]): Map<string, Projected> {
  return new Map(
    items.map(({ expression, variable }) => [
      printExpression(expression),
      { variable, mentions: variablesIn(expression) },
    ]),
  );
}

/** Beside an aggregate, an expression may use only the keys that are a variable or an attribute of one. */
export function isSimpleKey({ expression }: Pick<Item, "expression">): boolean {
  return (
    expression.kind === "variable" ||
    (expression.kind === "attribute" && isSimpleKey({ expression: expression.subject }))
  );
}

/** The aggregates of one projection. */
export class Grouping {
  private readonly found = new Map<string, AggregateCall & Item>();

  constructor(
    private readonly out: BlockBuilder,
    /** Without keys there is one group, which may have no rows. */
    private readonly hasKeys: boolean,
  ) {}

  get calls(): (AggregateCall & Item)[] {
    return [...this.found.values()];
  }

  /** Where an item with an aggregate is checked: after the rows have been grouped by the keys. */
  site(keys: readonly Item[]): Site {
    const { checker, scope } = this.out;
    const named = keys.flatMap(({ expression, variable }) =>
      expression.kind === "variable" ? [{ name: expression.name, variable }] : [],
    );
    return {
      checker,
      scope: scope.sibling(named),
      projected: byText(keys.filter(isSimpleKey)),
      aggregate: (call) => this.aggregate(call),
      whyDropped: (name) => scope.find(name) && ambiguousUse(name),
    };
  }

  private aggregate(expression: AggregateExpression): Term {
    const text = printExpression(expression);
    const call = this.found.get(text) ?? this.check(expression);
    this.found.set(text, call);
    return readVariable(call.into, expression.span);
  }

  private check(expression: AggregateExpression): AggregateCall & Item {
    const { checker, scope } = this.out;
    if (expression.kind === "countRows") {
      const into = checker.variable(undefined, INT);
      return { name: "count", distinct: false, args: [], into, expression, variable: into, span: expression.span };
    }
    const name = findAggregate(expression.name.text) ?? "count";
    const aggregate = (inner: Expression): Term => checker.error(inner.span, nestedAggregate());
    const volatileCalls = checker.volatileCalls;
    const args = expression.args.map((arg) => checkExpression(arg, { checker, scope, aggregate }));
    if (checker.volatileCalls > volatileCalls) checker.error(expression.span, volatileAggregate(name));
    const type = applySignature(name, AGGREGATES[name], args, expression.span, checker);
    const mayBeEmpty = !this.hasKeys || args.some((arg) => isNullable(arg.type));
    const into = checker.variable(undefined, AGGREGATES[name].nullWhenEmpty && mayBeEmpty ? orNull(type) : type);
    return { name, distinct: expression.distinct, args, into, expression, variable: into, span: expression.span };
  }
}
