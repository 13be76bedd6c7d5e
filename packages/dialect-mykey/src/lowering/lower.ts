import { match, P } from "ts-pattern";
import type { Element, Program } from "../syntax/tree.js";
import { Columns } from "./columns.js";
import type { Context } from "./context.js";
import { Expressions } from "./expressions.js";
import { Joins } from "./joins.js";
import { operationsOf } from "./operations.js";
import { lowerMatch, lowerRegroup, lowerReturn, lowerTest } from "./reads.js";
import type { Step } from "./steps.js";
import { Tables } from "./tables.js";
import { lowerAssignment, lowerDelete, lowerMerge, lowerMergeBy, lowerUpdatingEach } from "./writes.js";

export interface LoweringOptions {
  /** Without the checks of the range of integers, arithmetic prints as it was written. */
  readonly checksRange: boolean;
}

/** The statements that a checked program comes to. */
export function lower(
  program: Program,
  variables: ReadonlyMap<string, Element>,
  { checksRange }: LoweringOptions,
): Step[] {
  const operations = operationsOf(program);
  const columns = new Columns(operations, variables);
  const tables = new Tables(columns);
  const expressions = new Expressions(columns, checksRange);
  const context: Context = { columns, tables, expressions, joins: new Joins(tables, columns) };
  for (const [at, operation] of operations.entries()) {
    columns.position = at;
    match(operation)
      .with({ kind: "match" }, ({ path, optional }) => lowerMatch(path, optional, context))
      .with({ kind: "test" }, ({ condition }) => lowerTest(condition, context))
      .with({ kind: P.union("collect", "intersect") }, (regroup) => lowerRegroup(regroup, context))
      .with({ kind: P.union("assignment", "fill") }, (item) => lowerAssignment(item, context))
      .with({ kind: "each" }, (each) => lowerUpdatingEach(each, context))
      .with({ kind: "merge" }, (merge) => lowerMerge(merge, context))
      .with({ kind: "mergeBy" }, (merge) => lowerMergeBy(merge, context))
      .with({ kind: "delete" }, (deletion) => lowerDelete(deletion, context))
      .with({ kind: "return" }, (result) => lowerReturn(result, context))
      .exhaustive();
  }
  return tables.steps;
}
