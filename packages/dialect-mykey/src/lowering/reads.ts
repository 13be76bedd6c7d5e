import { type Column, SyntaxBuilder } from "@minigql/dialect/internal";
import type { Clause } from "@minigql/parser";
import { canFail, nullTestedBy, textsOf, variablesIn, variablesOn } from "../syntax/parts.js";
import type { Expression, Name, Path, Regroup, Return } from "../syntax/tree.js";
import { type Context, columnsOf } from "./context.js";
import type { Side, Wanted } from "./joins.js";
import { linkOf, lowerPath } from "./patterns.js";
import { extended, followedBy, isMovable, reading, type Table, UNIT } from "./tables.js";

export function whereBound(columns: readonly string[], build: SyntaxBuilder): Clause[] {
  return columns.map((column) => build.where(build.unary("is not null", build.variable(column))));
}

/** The matches of a path, joined with the rows for its known variables. */
export function matchesOf(path: Path, wanted: Wanted, context: Context): Table {
  const { columns, tables, joins } = context;
  const named = columnsOf(variablesOn(path), context);
  return joins.along(tables.holding(named), lowerPath(path, columns), named, wanted, new SyntaxBuilder(path.span));
}

export function lowerMatch(path: Path, optional: boolean, context: Context): void {
  const { columns, tables, joins } = context;
  const build = new SyntaxBuilder(path.span);
  const isNeeded: Wanted = (column) => columns.isNeeded(column);
  const named = columnsOf(variablesOn(path), context);
  const known = tables.holding(named);
  const lone = path.steps.length === 0 ? path.start.variable : undefined;
  if (lone && known.length > 0 === optional) {
    const column = optional ? columns.detach(lone.text) : lone.text;
    tables.put({ ...UNIT, columns: [column], clauses: [lowerPath(path, columns)], unique: column });
  } else if (!optional && known.length === 0 && path.steps.length === 1) {
    tables.put({
      ...matchesOf(path, isNeeded, context),
      form: "edges",
      unique: path.steps[0].relationship.variable?.text,
    });
  } else if (!optional) tables.put(matchesOf(path, isNeeded, context));
  else {
    const rows = extended(joins.product(known, isNeeded, build), [lowerPath(path, columns, true)], named);
    const kept = rows.columns.filter(isNeeded);
    // Without the `with`, a condition that follows would be a part of the optional match.
    if (kept.length > 0) tables.put({ ...extended(rows, [build.with(kept)]), columns: kept });
  }
}

/** The two sides of an equality between two tables, if one can be looked up by the other. */
function sidesOf(condition: Expression, context: Context): Side[] | undefined {
  if (condition.kind !== "comparison" || condition.operator !== "==" || nullTestedBy(condition)) return undefined;
  const sides = [condition.left, condition.right].flatMap((side): Side[] => {
    const held = context.tables.holding(columnsOf(variablesIn(side), context));
    return held.length === 1 ? [{ table: held[0], key: context.expressions.value(side), canFail: canFail(side) }] : [];
  });
  const isJoin = sides.length === 2 && sides[0].table !== sides[1].table && !sides.every((side) => side.canFail);
  return isJoin ? sides : undefined;
}

function readsNode(key: Side["key"], { columns }: Context): boolean {
  return key.kind === "attribute" && key.subject.kind === "variable" && columns.elementOf(key.subject.name) === "node";
}

function rowsPassing(condition: Expression, context: Context): Table {
  const { columns, tables, joins, expressions } = context;
  const build = new SyntaxBuilder(condition.span);
  const isNeeded: Wanted = (column) => columns.isNeeded(column);
  if (condition.kind === "each") {
    const linked = matchesOf(linkOf(condition, columns), isNeeded, context);
    return extended(linked, [build.where(expressions.comparison(condition))]);
  }
  const sides = sidesOf(condition, context);
  const test = build.where(expressions.condition(condition));
  const scan = sides?.findLast(({ table, key }) => isMovable(table) && readsNode(key, context));
  // The planner finds nodes by an attribute itself.
  if (sides && scan) return extended(followedBy(sides[sides[0] === scan ? 1 : 0].table, scan.table), [test]);
  if (sides) return joins.onEqualKeys(sides[0], sides[1], isNeeded, build);
  const rows = joins.product(tables.holding(columnsOf(variablesIn(condition), context)), isNeeded, build);
  return extended(rows, [test]);
}

export function lowerTest(condition: Expression, context: Context): void {
  const { columns, tables, expressions } = context;
  const build = new SyntaxBuilder(condition.span);
  const rows = rowsPassing(condition, context);
  const kept = rows.columns.filter((column) => columns.isNeededLater(column));
  // A test that can fail runs now, on all its rows, whether or not they are read.
  if (!canFail(condition)) tables.put(rows);
  else if (kept.length > 0) tables.put(reading(tables.store(rows, kept, build), [], build));
  else
    tables.emit(rows, [build.return([["rows", { kind: "countRows", span: build.span }]])], { kind: "nothing" }, build);
  if (variablesIn(condition).length > 0) return;
  for (const table of tables.neededLater())
    tables.put(extended(table, [build.where(expressions.condition(condition))]));
}

export function lowerRegroup({ kind, variable, other, span }: Regroup, { columns, tables }: Context): void {
  const build = new SyntaxBuilder(span);
  const setOf = ({ text }: Name): { rows: Table; column: string } => {
    const column = columns.of(text);
    return { rows: extended(tables.holding([column])[0], whereBound([column], build)), column };
  };
  const [own, second] = [setOf(variable), other && setOf(other)];
  const column = columns.detach(variable.text);
  const renamed = (from: string): Column[] => [[column, build.variable(from)]];
  if (kind === "collect" && second) {
    const table = tables.reserve([column]);
    const [first, clauses] = [own, second].map(({ rows, column }) => [
      ...rows.clauses,
      build.return(renamed(column), { distinct: true }),
    ]);
    const query = { clauses: first, unions: [{ all: false, clauses, span }], span };
    tables.steps.push({ query, reads: [...own.rows.reads, ...second.rows.reads], outcome: { kind: "store", table } });
    tables.put(reading(table, [], build));
    return;
  }
  const set = { ...extended(own.rows, [build.with(renamed(own.column), { distinct: true })]), columns: [column] };
  const members = second && tables.store(second.rows, [second.column], build, 1);
  tables.put(members ? followedBy(set, reading(members, [build.variable(column)], build)) : set);
}

export function lowerReturn({ items, span }: Return, context: Context): void {
  const { columns, tables } = context;
  const build = new SyntaxBuilder(span);
  const returned = [...new Set(textsOf(items.map(({ variable }) => variable)))];
  for (const table of tables.holding(columnsOf(returned, context))) {
    const variables = returned.filter((variable) => table.columns.includes(columns.of(variable)));
    const sets = variables.map(
      (variable): Column => [
        variable,
        build.call("collect", [build.variable(columns.of(variable))], { distinct: true }),
      ],
    );
    tables.emit(table, [build.return(sets)], { kind: "sets", variables }, build);
  }
}
