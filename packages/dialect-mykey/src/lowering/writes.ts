import { type Column, SyntaxBuilder } from "@minigql/dialect/internal";
import type { Clause, Expression as Shared } from "@minigql/parser";
import { isArithmetic, textsOf, variablesIn } from "../syntax/parts.js";
import type {
  Arithmetic,
  Assignment,
  Delete,
  Each,
  Element,
  Fill,
  Merge,
  MergeBy,
  Node,
  Property,
} from "../syntax/tree.js";
import { type Context, columnsOf } from "./context.js";
import { variablesUsedBy } from "./operations.js";
import { linkOf } from "./patterns.js";
import { matchesOf, whereBound } from "./reads.js";
import { extended, type Form, type Table, UNIT } from "./tables.js";

/** The scans that give the same rows after a change, and cost less to repeat than to store. */
const OUTLASTING: Readonly<Record<"properties" | "relationships", readonly Form[]>> = {
  properties: ["nodes", "edges"],
  relationships: ["nodes"],
};

/** The clauses of a table might give other rows after a change, so those that are read again are worked out first. */
function beforeChangeOf(changed: keyof typeof OUTLASTING, { tables }: Context, build: SyntaxBuilder): void {
  for (const table of tables.neededLater()) if (!OUTLASTING[changed].includes(table.form)) tables.settle(table, build);
}

function rowsFor(used: readonly string[], { tables, joins }: Context, build: SyntaxBuilder): Table {
  return joins.product(tables.holding(used), (column) => used.includes(column), build);
}

/** Stores a value in rows that hold each element once, or with `mayConflict` each pair of an element and a value. */
function assign(
  rows: Table,
  { variable, name, span }: Property,
  value: Shared,
  mayConflict: boolean,
  context: Context,
): void {
  const { columns, tables } = context;
  const build = new SyntaxBuilder(span);
  const subject = columns.of(variable.text);
  const element = columns.elementOf(subject) as Element;
  const outcome = { kind: "written", element, properties: [name.text], owners: Number(mayConflict) } as const;
  const set = build.set(subject, [[name.text, value]]);
  // Only an element whose value was null can have gained the property.
  const wasNull = build.with([["#was null", build.unary("is null", build.attribute(subject, name.text))]], {
    star: true,
  });
  const clauses = mayConflict
    ? [set, build.return([subject, ["#owner", build.variable(subject)], ["#value", value]])]
    : [wasNull, set, build.where(build.variable("#was null")), build.return([subject])];
  tables.emit(rows, clauses, outcome, build);
}

/** `v.p = value` on all the rows in which `v` is bound. */
function assignOnRows(rows: Table, used: readonly string[], property: Property, value: Shared, context: Context): void {
  const build = new SyntaxBuilder(property.span);
  const subject = context.columns.of(property.variable.text);
  const bound = extended(rows, whereBound([subject], build));
  if (rows.unique === subject) {
    assign(bound, property, value, false, context);
    return;
  }
  const mayConflict = used.length > 1;
  const kept: Column[] = mayConflict ? [subject, ["#value", value]] : [subject];
  const once = extended(bound, [build.with(kept, { distinct: true })]);
  assign(once, property, mayConflict ? build.variable("#value") : value, mayConflict, context);
}

export function lowerAssignment(item: Assignment | Fill, context: Context): void {
  const { expressions } = context;
  const build = new SyntaxBuilder(item.span);
  beforeChangeOf("properties", context, build);
  const given = item.value ? expressions.value(item.value) : build.literal(null);
  const value = item.kind === "fill" ? build.call("coalesce", [expressions.value(item.property), given]) : given;
  const used = columnsOf(variablesUsedBy(item), context);
  assignOnRows(rowsFor(used, context, build), used, item.property, value, context);
}

/** What to gather from the pairs of each element, and its new value from that. */
function accumulation(each: Each, operator: Arithmetic, { columns, expressions }: Context): [Column[], Shared] {
  const { span } = each;
  const build = new SyntaxBuilder(span);
  const [own, theirs] = [expressions.value(each.left), expressions.value(each.right)];
  if (operator === "+" || operator === "-") {
    const hasNoNull = build.binary(build.call("count", [theirs]), "=", { kind: "countRows", span });
    const total = build.case([{ condition: hasNoNull, result: build.call("sum", [theirs]) }]);
    return [[["#total", total]], expressions.arithmetic(own, [[operator, build.variable("#total")]], span)];
  }
  const others = build.call("collect", [build.variable(columns.of(each.right.variable.text))]);
  const step = expressions.arithmetic(
    build.variable("#so far"),
    [[operator, build.attribute("#other", each.right.name.text)]],
    span,
  );
  const [accumulator, variable, list] = [build.name("#so far"), build.name("#other"), build.variable("#others")];
  return [[["#others", others]], { kind: "reduce", accumulator, initial: own, variable, list, step, span }];
}

export function lowerUpdatingEach(each: Each, context: Context): void {
  const { left, operator, right, span } = each;
  const build = new SyntaxBuilder(span);
  beforeChangeOf("properties", context, build);
  const pair = columnsOf(variablesIn(each), context);
  const linked = matchesOf(linkOf(each, context.columns), (column) => pair.includes(column), context);
  if (!isArithmetic(operator)) {
    assignOnRows(linked, pair, left, context.expressions.value(right), context);
    return;
  }
  const [gathered, value] = accumulation(each, operator, context);
  const totals = extended(linked, [build.with(pair, { distinct: true }), build.with([pair[0], ...gathered])]);
  assign(totals, left, value, false, context);
}

interface NewRelationship {
  readonly source: string;
  readonly target: string;
  readonly type: string;
  readonly properties: ReadonlyMap<string, Shared>;
  /** Whether a value depends on more than the two ends. */
  readonly mayConflict: boolean;
}

function ensure(rows: Table, wanted: NewRelationship, { tables }: Context, build: SyntaxBuilder): void {
  const { source, target, type, properties, mayConflict } = wanted;
  const ends = [...new Set([source, target])];
  const values = [...properties].map(([name, value]) => [`#${name}`, value] as const);
  const link = build.edge({ label: type });
  const isPresent = build.subquery("exists", [
    build.match([build.pattern(build.node(source), [link, build.node(target)])]),
  ]);
  const entries = [...properties.keys()].map((name) => ({ key: build.name(name), value: build.variable(`#${name}`) }));
  const created = {
    ...link,
    variable: build.name("##new"),
    attributes: { kind: "map", entries, span: build.span } as const,
  };
  const clauses: Clause[] = [
    ...whereBound(ends, build),
    build.where(build.unary("not", isPresent)),
    build.with([...ends, ...values], { distinct: true }),
    build.create([build.pattern(build.node(source), [created, build.node(target)])]),
    build.return(["##new", ...(mayConflict ? [...ends, ...values.map(([name]) => name)] : [])]),
  ];
  const owners = mayConflict ? ends.length : 0;
  tables.emit(rows, clauses, { kind: "written", element: "edge", properties: [...properties.keys()], owners }, build);
}

export function lowerMerge(merge: Merge, context: Context): void {
  const { start, relationship, pairs, end, span } = merge;
  const { columns, expressions } = context;
  const build = new SyntaxBuilder(span);
  beforeChangeOf("relationships", context, build);
  const used = columnsOf(variablesUsedBy(merge), context);
  let rows = rowsFor(used, context, build);
  const columnAt = ({ variable, label }: Node): string => {
    if (variable) return columns.of(variable.text);
    const column = columns.fresh("");
    rows = extended(rows, [build.match([build.pattern(build.node(column, label?.text))])]);
    return column;
  };
  const [source, target] = (relationship.direction === "right" ? [start, end] : [end, start]).map(columnAt);
  const properties = new Map(
    pairs.map(({ name, value }) => [name.text, value ? expressions.value(value) : build.literal(null)]),
  );
  const mayConflict = used.some((column) => column !== source && column !== target);
  ensure(rows, { source, target, type: relationship.type.text, properties, mayConflict }, context, build);
}

export function lowerMergeBy({ from, to, direction, span }: MergeBy, context: Context): void {
  const build = new SyntaxBuilder(span);
  beforeChangeOf("relationships", context, build);
  const pattern = build.pattern(build.node("x"), [build.edge({ label: from.text }), build.node("y")]);
  const [source, target] = direction === "Positive" ? ["x", "y"] : ["y", "x"];
  const wanted = { source, target, type: to.text, properties: new Map(), mayConflict: false };
  ensure(extended(UNIT, [build.match([pattern])]), wanted, context, build);
}

export function lowerDelete({ variables, span }: Delete, context: Context): void {
  const { tables } = context;
  const build = new SyntaxBuilder(span);
  const doomed = columnsOf(textsOf(variables), context);
  // Even a scan of nodes would lose rows, and one table's deletions would hide elements from the next.
  for (const table of new Set([...tables.neededLater(), ...tables.holding(doomed).slice(1)]))
    tables.settle(table, build);
  for (const table of tables.holding(doomed)) {
    const own = doomed.filter((column) => table.columns.includes(column));
    const removal = build.delete(
      own.map((column) => build.variable(column)),
      { detach: true },
    );
    const count = build.return([["rows", { kind: "countRows", span }]]);
    tables.emit(table, [build.with(own, { distinct: true }), removal, count], { kind: "deleted" }, build);
  }
}
