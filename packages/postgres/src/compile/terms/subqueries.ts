// The terms that have rows of their own.
import type { TermOf } from "@minigql/typechecker/internal";
import { compileBlock } from "../instructions/block.js";
import { unsupported } from "../refusal.js";
import { across, bool, given, type Lane, type Lanes, shapeOf } from "../sql/lanes.js";
import { EXACT_INTS } from "../sql/ordering.js";
import { indented, type Select } from "../sql/select.js";
import { logical } from "./choices.js";
import { itemLane, overItems, requireList, unnest } from "./items.js";
import { compileCondition, compileTerm } from "./term.js";

function gathered(value: Lanes, rows: Select): Lane {
  const item = itemLane(value);
  const column = rows.export(item?.sql ?? "NULL::boolean");
  return { kind: "list", item: item && shapeOf(item), sql: `ARRAY(SELECT ${column} FROM ${rows.printAsTable(true)})` };
}

export function subquery({ mode, body, result }: TermOf<"subquery">, select: Select): Lanes {
  const rows = compileBlock(body, select.nested(), mode === "exists");
  if (mode === "exists") return bool(`EXISTS ${indented(rows.print())}`, true);
  if (mode === "count")
    return [{ kind: "int", sql: `(SELECT count(*) FROM ${rows.printAsTable()})`, bound: EXACT_INTS, isPresent: true }];
  if (mode === "first" || !result) throw unsupported("a shortest path inside an expression", "find it with `match`");
  return [gathered(rows.lookup(result), rows)];
}

export function comprehension(
  { item, args: [lists, condition, result] }: TermOf<"comprehension">,
  select: Select,
): Lanes {
  return across([compileTerm(lists, select)], (list) => {
    requireList(list, "a comprehension");
    const rows = select.nested();
    rows.bind(item, unnest([list], rows)[0]);
    const { sql, mayFail } = compileCondition(condition, rows);
    rows.where(sql, mayFail);
    const results = gathered(compileTerm(result, rows), rows);
    return { ...results, sql: given([list], results.sql) };
  });
}

export function quantified(
  { quantifier, item, args: [lists, condition] }: TermOf<"quantifier">,
  select: Select,
): Lanes {
  const test = (value: Lanes, inner: Select): ReturnType<typeof compileCondition> => {
    inner.bind(item, value);
    return compileCondition(condition, inner);
  };
  // The elements of a list that is written out have their rows at hand, which an array would lose.
  if (lists.kind === "list" && lists.args.length > 0 && quantifier !== "single") {
    const tests = lists.args.map((arg) => test(compileTerm(arg, select), select.nested()));
    const sql = logical(quantifier === "all" ? "and" : "or", tests);
    return bool(quantifier === "none" ? `(NOT ${sql})` : sql);
  }
  return across([compileTerm(lists, select)], (list) => {
    requireList(list, `\`${quantifier}\``);
    return bool(
      given(
        [list],
        overItems([list], select, quantifier, ([value], inner) => test(value, inner).sql),
      ),
    );
  });
}
