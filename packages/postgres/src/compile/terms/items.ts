import type { TermOf } from "@minigql/typechecker/internal";
import { unsupported } from "../refusal.js";
import { describe, type Lane, type Lanes, soleLane } from "../sql/lanes.js";
import type { Select } from "../sql/select.js";

export type Quantifier = TermOf<"quantifier">["quantifier"];

const VERDICTS: Readonly<Record<Quantifier, (test: string, inDoubt: string) => string>> = {
  all: (test, inDoubt) => `CASE WHEN bool_or(NOT ${test}) THEN false ${inDoubt} ELSE true END`,
  any: (test, inDoubt) => `CASE WHEN bool_or(${test}) THEN true ${inDoubt} ELSE false END`,
  none: (test, inDoubt) => `CASE WHEN bool_or(${test}) THEN false ${inDoubt} ELSE true END`,
  single: (test, inDoubt) => {
    const count = `count(*) FILTER (WHERE ${test})`;
    return `CASE WHEN ${count} > 1 THEN false ${inDoubt} ELSE ${count} = 1 END`;
  },
};

export function requireList(lane: Lane, role: string): void {
  if (lane.kind !== "list") throw unsupported(`${role} of ${describe(lane)}`);
}

/** The one lane of a value that is to be an item of a list. */
export function itemLane(lanes: Lanes): Lane | undefined {
  const lane = soleLane(lanes, "an item of a list");
  if (lane && ["list", "boxed", "path", "distance"].includes(lane.kind))
    throw unsupported(`a list that holds ${describe(lane)}`);
  return lane;
}

/** Joins each row with the items of these lists, side by side and in their order. */
export function unnest(lists: Lanes, select: Select, sqls = (): string[] => lists.map(({ sql }) => sql)): Lanes[] {
  const alias = select.compilation.alias("u");
  const names = lists.map((_, at) => `c${at + 1}`);
  select.join(() => `unnest(${sqls().join(", ")}) WITH ORDINALITY ${alias}(${names.join(", ")}, place)`);
  select.order = [...select.order, { sql: `${alias}.place` }];
  return lists.map(({ item }, at) => (item ? [{ ...item, sql: `${alias}.${names[at]}` }] : []));
}

/** Whether so many of the items pass a test, in three-valued logic. A null list counts as an empty one. */
export function overItems(
  lists: Lanes,
  select: Select,
  quantifier: Quantifier,
  test: (items: Lanes[], inner: Select) => string,
): string {
  const inner = select.nested();
  // An aggregate of nothing but outer columns would belong to the outer query, so the test is a column first.
  const passes = inner.export(test(unnest(lists, inner), inner));
  return `(SELECT ${VERDICTS[quantifier](passes, `WHEN bool_or(${passes} IS NULL) THEN NULL`)} FROM ${inner.printAsTable()})`;
}
