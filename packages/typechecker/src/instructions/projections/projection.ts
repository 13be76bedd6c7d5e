import type { Problem } from "@minigql/diagnostics";
import { variablesIn } from "@minigql/normalizer/internal";
import type { Expression, Name } from "@minigql/parser/internal";
import type { BlockBuilder } from "../../checker.js";
import { checkCondition, checkExpression } from "../../expressions/expression.js";
import type { AggregateExpression, Site } from "../../expressions/site.js";
import { unreturnedAggregate } from "../../rules/aggregates/aggregate-is-returned.js";
import { ambiguousUse } from "../../rules/aggregates/grouped-by-key.js";
import { expectUniqueColumns } from "../../rules/projections/columns-are-unique.js";
import { goneAfterMerging } from "../../rules/projections/merged-variable-is-gone.js";
import { expectSomeColumn } from "../../rules/projections/star-has-variables.js";
import { missingAlias } from "../../rules/projections/with-names-expressions.js";
import { Scope } from "../../scope.js";
import type { Column } from "../../typed/instructions.js";
import type { Term } from "../../typed/terms.js";
import type { InstructionOf } from "../block.js";
import { byText, Grouping, hasAggregate, type Item, isSimpleKey } from "./grouping.js";
import { checkRowCount } from "./paging.js";

type Return = InstructionOf<"Return">;

interface Output {
  readonly name: Name;
  readonly expression: Expression;
  readonly isAlias?: boolean;
}

/** What a projection has made, for its `order by` and `where` to use. */
interface Projected {
  readonly columns: readonly Column[];
  readonly keys: readonly Item[];
  /** The aggregates, and the items that hold them. */
  readonly aggregated: readonly Item[];
  /** Whether each row stands for several, so that the variables from before are gone. */
  readonly mergesRows: boolean;
}

function outputsOf(instruction: Return, { checker, scope }: BlockBuilder): Output[] {
  const { projection, needsAliases, span } = instruction;
  const written = projection.items.map(({ expression, alias, text }): Output => {
    if (alias) return { name: alias, expression, isAlias: true };
    if (expression.kind === "variable") return { name: { text: expression.name, span: expression.span }, expression };
    if (needsAliases) checker.error(expression.span, missingAlias(text));
    return { name: { text, span: expression.span }, expression };
  });
  const names = written.map((output) => output.name);
  expectUniqueColumns(names, checker);
  if (!projection.star) return written;
  const all = scope.visible().map((column) => column.name);
  expectSomeColumn(instruction, all, checker);
  const taken = new Set(names.map((name) => name.text));
  const starred = all.filter((name) => !taken.has(name)).sort();
  return [
    ...starred.map((name): Output => ({ name: { text: name, span }, expression: { kind: "variable", name, span } })),
    ...written,
  ];
}

function project(instruction: Return, out: BlockBuilder): Projected {
  const { span, projection } = instruction;
  const outputs = outputsOf(instruction, out);
  const items = new Map<Output, Item>();
  const work = (output: Output, value: Term): Item => {
    const item = { expression: output.expression, variable: out.hold(value, output.name.text) };
    items.set(output, item);
    if (output.isAlias) out.checker.program.observer?.mention(output.name, item.variable, out.scope);
    return item;
  };
  const keys = outputs
    .filter(({ expression }) => !hasAggregate(expression))
    .map((key) => work(key, checkExpression(key.expression, out)));
  const aggregating = outputs.filter((output) => !items.has(output));
  const aggregated: Item[] = [];
  if (aggregating.length > 0) {
    const grouping = new Grouping(out, keys.length > 0);
    const site = grouping.site(keys);
    const values = aggregating.map(({ expression }) => checkExpression(expression, site));
    const calls = grouping.calls.map(({ name, distinct, args, into, span }) => ({ name, distinct, args, into, span }));
    out.emit({ kind: "Aggregate", keys: keys.map((key) => key.variable), calls, span });
    aggregated.push(...grouping.calls, ...aggregating.map((output, at) => work(output, values[at])));
  } else if (projection.distinct) out.emit({ kind: "Distinct", keys: keys.map((key) => key.variable), span });
  const columns = outputs.flatMap((output) => {
    const item = items.get(output);
    return item ? [{ name: output.name.text, variable: item.variable }] : [];
  });
  return { columns, keys, aggregated, mergesRows: projection.distinct || aggregating.length > 0 };
}

/** Where an expression of the projection's `order by` or `where` is checked. */
function siteAfter(expression: Expression, after: Projected, out: BlockBuilder): Site {
  const { columns, keys, aggregated, mergesRows } = after;
  const { checker, scope } = out;
  if (!mergesRows) return { checker, scope: new Scope(scope).replace(columns) };
  const besideAggregate = hasAggregate(expression);
  const whyDropped = (name: string): Problem | undefined => {
    if (!scope.find(name)) return undefined;
    if (besideAggregate && keys.some((key) => variablesIn(key.expression).has(name))) return ambiguousUse(name);
    return goneAfterMerging(name);
  };
  // A new column hides the variable of its name, also inside an expression that was projected.
  const isHidden = (name: string): boolean =>
    columns.some((column) => column.name === name && column.variable.slot !== scope.find(name)?.slot);
  const visible = keys.filter(
    (key) => (!besideAggregate || isSimpleKey(key)) && ![...variablesIn(key.expression)].some(isHidden),
  );
  const projected = byText([...visible, ...aggregated]);
  const site = { checker, scope: scope.sibling(columns), projected, whyDropped };
  const aggregate = (call: AggregateExpression): Term => {
    const before = checker.program.reporter.count;
    const args = call.kind === "call" ? call.args.map((arg) => checkExpression(arg, siteAfter(arg, after, out))) : [];
    return checker.program.reporter.count > before ? args[0] : checker.error(call.span, unreturnedAggregate(call));
  };
  return aggregated.length > 0 ? { ...site, aggregate } : site;
}

/** Notes which variables the projection leaves behind. An unbound name among its items may have meant any of them. */
function noteDropped({ projection }: Return, kept: readonly Column[], { checker, scope }: BlockBuilder): void {
  const keptNames = new Set(kept.map((column) => column.name));
  const isInDoubt = projection.items.some(
    ({ expression, alias }) => !alias && expression.kind === "variable" && checker.excusedNames.has(expression.name),
  );
  for (const { name } of scope.columns()) {
    if (keptNames.has(name)) continue;
    checker.droppedNames.set(name, "projection");
    if (isInDoubt) checker.excusedNames.add(name);
  }
}

export function checkProjection(instruction: Return, out: BlockBuilder): void {
  const { projection, where, span } = instruction;
  const projected = project(instruction, out);
  const order = projection.orderBy.map(({ expression, descending }) => ({
    variable: out.hold(checkExpression(expression, siteAfter(expression, projected, out))),
    descending,
  }));
  const [skip, limit] = [
    checkRowCount("skip", projection.skip, projected.columns, out),
    checkRowCount("limit", projection.limit, projected.columns, out),
  ];
  if (order.length > 0 || skip || limit) out.emit({ kind: "Page", order, skip, limit, span });
  if (where) out.filter(checkCondition(where, "`where`", siteAfter(where, projected, out)), span);
  noteDropped(instruction, projected.columns, out);
  out.scope.replace(projected.columns);
}
