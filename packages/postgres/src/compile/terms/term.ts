import { Fault } from "@minigql/diagnostics";
import { isList } from "@minigql/graph/internal";
import type { Term, TermOf } from "@minigql/typechecker/internal";
import { match } from "ts-pattern";
import { at, unsupported } from "../refusal.js";
import { across, bool, isThere, type Lanes, soleLane, truthOf } from "../sql/lanes.js";
import type { Select } from "../sql/select.js";
import { type Arithmetic, arithmetic, signed } from "./arithmetic.js";
import { choice, logical, type Operand } from "./choices.js";
import { type Comparison, compare, inChain, isComparison, isIn } from "./comparisons.js";
import { constant, knownValue } from "./constants.js";
import { allDifferent, attribute, hasLabels, nodesOf, path } from "./elements.js";
import { call } from "./functions/call.js";
import { testStrings } from "./functions/strings.js";
import { itemAt, listOf, slice } from "./lists.js";
import { comprehension, quantified, subquery } from "./subqueries.js";

/** Some operations repeat their operands, so the SQL of a small but deep expression can grow without measure. */
const LONGEST_SQL = 1 << 20;

type Operator = TermOf<"chain">["operators"][number];

export function compileTerm(term: Term, select: Select): Lanes {
  return at(term.span, () => {
    const lanes = lanesOf(term, select);
    if (lanes.some(({ sql }) => sql.length > LONGEST_SQL)) throw unsupported("an expression of this size");
    return lanes;
  });
}

export function compileCondition(term: Term, select: Select): Operand {
  const [sql, mayFail] = select.compilation.watch(() => at(term.span, () => truthOf(compileTerm(term, select))));
  return { sql, mayFail };
}

function lanesOf(term: Term, select: Select): Lanes {
  const { compilation } = select;
  const args = (): Lanes[] => term.args.map((arg) => compileTerm(arg, select));
  return match(term)
    .with({ kind: "constant" }, ({ value }) => constant(value, compilation))
    .with({ kind: "parameter" }, ({ name }) => {
      const value = compilation.parameters.get(name);
      if (value === undefined)
        throw new Fault("MissingParameter", `there is no value for \`$${name}\``, "give one: its type shapes the SQL");
      return constant(value, compilation);
    })
    .with({ kind: "variable" }, ({ variable }) => select.lookup(variable))
    .with({ kind: "list" }, () => list(args(), select))
    .with({ kind: "attribute" }, (read) => attribute(read, args()[0], compilation))
    .with({ kind: "index" }, () => itemAt(...(args() as [Lanes, Lanes])))
    .with({ kind: "slice" }, () => slice(args()))
    .with({ kind: "hasLabels" }, ({ labels }) => hasLabels(args()[0], labels, compilation))
    .with({ kind: "unary" }, (operation) => unary(operation, args()[0], select))
    .with({ kind: "logical" }, ({ operator }) =>
      bool(
        logical(
          operator,
          term.args.map((arg) => compileCondition(arg, select)),
        ),
      ),
    )
    .with({ kind: "chain" }, (operation) => chain(operation, select))
    .with({ kind: "comparisons" }, ({ operators }) => bool(inChain(args(), operators as Comparison[], select)))
    .with({ kind: "case" }, ({ hasSubject }) => cases(args(), hasSubject, select))
    .with({ kind: "call" }, ({ name, span }) => call(name, args(), { span, select }))
    .with({ kind: "comprehension" }, (iteration) => comprehension(iteration, select))
    .with({ kind: "quantifier" }, (iteration) => quantified(iteration, select))
    .with({ kind: "subquery" }, (query) => subquery(query, select))
    .with({ kind: "path" }, () => path(args()))
    .with({ kind: "distinctEdges" }, () => bool(allDifferent(args().flatMap((arg) => soleLane(arg, "an edge") ?? []))))
    .with({ kind: "distinctNodes" }, () => across(args(), (whole) => bool(allDifferent([nodesOf(whole, compilation)]))))
    .with({ kind: "map" }, { kind: "mapProjection" }, () => {
      throw unsupported("a map");
    })
    .with({ kind: "reduce" }, () => {
      throw unsupported("`reduce`");
    })
    .exhaustive();
}

function list(items: readonly Lanes[], select: Select): Lanes {
  const values = items.map(knownValue);
  return values.every((value) => value !== undefined) ? constant(values, select.compilation) : [listOf(items)];
}

function unary({ operator, span }: TermOf<"unary">, operand: Lanes, select: Select): Lanes {
  if (operator === "+" || operator === "-") return signed(operator, operand, span, select.compilation);
  if (operator === "not") return bool(`(NOT ${truthOf(operand)})`);
  return bool(operator === "is null" ? `(NOT ${isThere(operand)})` : isThere(operand), true);
}

function chain(term: TermOf<"chain">, select: Select): Lanes {
  const operate = (left: Lanes, operator: Operator, right: Lanes): Lanes => {
    if (isComparison(operator)) return compare(left, operator, right, select);
    if (operator === "in") return member(left, right, select);
    if (operator === "=~") throw unsupported("a regular expression");
    if (operator === "starts with" || operator === "ends with" || operator === "contains")
      return testStrings(left, operator, right);
    return arithmetic(left, operator satisfies Arithmetic, right, term.span, select.compilation);
  };
  return term.operators.reduce(
    (left, operator, place) => {
      if (left.some(({ sql }) => sql.length > LONGEST_SQL)) throw unsupported("an expression of this size");
      return operate(left, operator, compileTerm(term.args[place + 1], select));
    },
    compileTerm(term.args[0], select),
  );
}

/** No array holds a list of mixed types, but one that is known can be compared item by item. */
function member(value: Lanes, lists: Lanes, select: Select): Lanes {
  const items = lists[0]?.kind === "boxed" ? lists[0].constant : undefined;
  if (items === undefined || !isList(items)) return isIn(value, lists, select);
  const tests = items.map((item) => truthOf(compare(value, "=", constant(item, select.compilation), select)));
  return bool(`(${tests.join(" OR ")})`);
}

function cases(args: readonly Lanes[], hasSubject: boolean, select: Select): Lanes {
  const branches = args.slice(hasSubject ? 1 : 0);
  const isResult = (place: number): boolean => place % 2 === 1 || place === branches.length - 1;
  const conditions = branches
    .filter((_, place) => !isResult(place))
    .map((test) => truthOf(hasSubject ? compare(args[0], "=", test, select) : test));
  return choice(
    conditions,
    branches.filter((_, place) => isResult(place)),
  );
}
