import { match, P } from "ts-pattern";
import { asAction, partsOf, textsOf, variablesIn, variablesOn } from "../syntax/parts.js";
import type * as Tree from "../syntax/tree.js";

/** The smallest thing that runs by itself: one path, one part of a condition, one item. */
export type Operation =
  | { readonly kind: "match"; readonly path: Tree.Path; readonly optional: boolean }
  | { readonly kind: "test"; readonly condition: Tree.Expression }
  | Tree.Assignment
  | Tree.Fill
  | Tree.Each
  | Tree.Regroup
  | Tree.Merge
  | Tree.MergeBy
  | Tree.Delete
  | Tree.Return;

/** A `MERGE` that names its relationship is followed by a `MATCH` of the same pattern. */
function withItsMatch(merge: Tree.Merge): Operation[] {
  const { start, relationship, end, span } = merge;
  const path: Tree.Path = { kind: "path", start, steps: [{ relationship, node: end }], span };
  return relationship.variable ? [merge, { kind: "match", path, optional: false }] : [merge];
}

export function operationsOf({ clauses, result }: Tree.Program): Operation[] {
  const operations = clauses.flatMap((clause) =>
    match<Tree.Clause, readonly Operation[]>(clause)
      .with({ kind: "match" }, ({ paths, optional }) => paths.map((path) => ({ kind: "match", path, optional })))
      .with({ kind: "where" }, ({ condition }) =>
        partsOf(condition).map((part) => asAction(part) ?? { kind: "test", condition: part }),
      )
      .with({ kind: "set" }, ({ items }) => items)
      .with({ kind: "merge" }, withItsMatch)
      .with({ kind: P.union("mergeBy", "delete") }, (whole) => [whole])
      .exhaustive(),
  );
  return [...operations, result];
}

export function variablesUsedBy(operation: Operation): string[] {
  return match(operation)
    .with({ kind: "match" }, ({ path }) => variablesOn(path))
    .with({ kind: "test" }, ({ condition }) => variablesIn(condition))
    .with({ kind: "assignment" }, ({ property, value }) => [property, value].flatMap(variablesIn))
    .with({ kind: P.union("fill", "each", "collect", "intersect") }, variablesIn)
    .with({ kind: "merge" }, ({ start, end, pairs }) => [
      ...textsOf([start.variable, end.variable]),
      ...pairs.flatMap(({ value }) => (value ? variablesIn(value) : [])),
    ])
    .with({ kind: "mergeBy" }, () => [])
    .with({ kind: "delete" }, ({ variables }) => textsOf(variables))
    .with({ kind: "return" }, ({ items }) => items.map(({ variable }) => variable.text))
    .exhaustive();
}
