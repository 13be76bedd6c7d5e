import { unsupported } from "../refusal.js";
import {
  across,
  allOf,
  describe,
  given,
  isNumeric,
  type Lane,
  type Lanes,
  retyped,
  sqlType,
  truthOf,
} from "../sql/lanes.js";
import { EXACT_INTS, isOrdered, sortable } from "../sql/ordering.js";
import type { Select } from "../sql/select.js";
import { overItems } from "./items.js";

const COMPARISONS = ["=", "<>", "<", "<=", ">", ">="] as const;
export type Comparison = (typeof COMPARISONS)[number];

export function isComparison(operator: string): operator is Comparison {
  return (COMPARISONS as readonly string[]).includes(operator);
}

function mayBeNaN({ kind, bound }: Lane): boolean {
  return kind === "float" && bound === undefined;
}

/** A whole float of up to 64 bits as a `numeric`. A plain cast would keep only 15 digits. */
function exactly({ kind, sql }: Lane): string {
  if (kind === "int") return sql;
  const largest = "9223372036854774784::float8";
  const within = `least(greatest(${sql}, -9223372036854775808::float8), ${largest})::bigint`;
  return `CASE WHEN ${sql} > ${largest} THEN 9223372036854775808 ELSE ${within} END`;
}

/** SQL rounds the int to a float, which gives the right answer unless it makes the two equal. */
function compareMixed(left: Lane, operator: Comparison, right: Lane): string {
  const tie = `${exactly(left)} ${operator} ${exactly(right)}`;
  return `CASE WHEN ${left.sql} = ${right.sql} THEN ${tie} ELSE ${left.sql} ${operator} ${right.sql} END`;
}

function compareNumbers(left: Lane, operator: Comparison, right: Lane): string {
  const isInexact = (lane: Lane): boolean => lane.kind === "int" && (lane.bound ?? Infinity) > EXACT_INTS;
  const isMixed = left.kind !== right.kind && (isInexact(left) || isInexact(right));
  const plain = isMixed ? compareMixed(left, operator, right) : `(${left.sql} ${operator} ${right.sql})`;
  // In SQL, NaN equals itself and is greater than every number.
  const tests = [left, right].filter(mayBeNaN).map(({ sql }) => `${sql} = 'NaN'`);
  if (tests.length === 0) return plain;
  return `CASE WHEN ${tests.join(" OR ")} THEN ${given([left, right], String(operator === "<>"))} ELSE ${plain} END`;
}

function equalLists(left: Lane, right: Lane, select: Select): string {
  const pair = [retyped(left, right.item), retyped(right, left.item)];
  const items = overItems(pair, select, "all", ([one, other], inner) => truthOf(compare(one, "=", other, inner)));
  return given(pair, `CASE WHEN cardinality(${left.sql}) = cardinality(${right.sql}) THEN ${items} ELSE false END`);
}

function compareLanes(left: Lane, operator: Comparison, right: Lane, select: Select): string | undefined {
  const isEquality = operator === "=" || operator === "<>";
  const isList = ({ kind }: Lane): boolean => kind === "list" || kind === "boxed";
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, operator, right);
  const opaque = [left, right].find(
    ({ kind }) => kind === "distance" || (kind === "boxed" && isList(left) && isList(right)),
  );
  if (opaque) throw unsupported(`comparing ${describe(opaque)}`);
  if (left.kind !== right.kind) return isEquality ? given([left, right], String(operator === "<>")) : undefined;
  if (left.kind === "list") {
    if (!isEquality) throw unsupported(`\`${operator}\` on lists`);
    return `(${operator === "=" ? "" : "NOT "}${equalLists(left, right, select)})`;
  }
  if (isEquality) return `(${left.sql} ${operator} ${right.sql})`;
  if (!isOrdered(left)) return undefined;
  const isShifted = left.hasHighCharacters || right.hasHighCharacters || false;
  // One side with the collation "C" is enough, and only a condition without COLLATE is sent to a shard.
  const isStored = left.isStored || right.isStored;
  return `(${sortable({ ...left, isStored }, isShifted)} ${operator} ${sortable({ ...right, isStored }, isShifted)})`;
}

export function compare(left: Lanes, operator: Comparison, right: Lanes, select: Select): Lanes {
  return across([left, right], (one, other) => {
    const sql = compareLanes(one, operator, other, select);
    return sql === undefined ? [] : { kind: "bool", sql };
  });
}

export function isIn(value: Lanes, lists: Lanes, select: Select): Lanes {
  return across([lists], (list) => {
    if (list.kind !== "list") throw unsupported(`\`in\` ${describe(list)}`);
    const [only, other] = value;
    if (only && !other && only.kind === list.item?.kind && !mayBeNaN(only))
      return { kind: "bool", sql: `(${only.sql} = ANY((${list.sql})::${sqlType(list)}))` };
    const sql = overItems([list], select, "any", ([item], inner) => truthOf(compare(value, "=", item, inner)));
    return { kind: "bool", sql: given([list], sql) };
  });
}

export function inChain(operands: readonly Lanes[], operators: readonly Comparison[], select: Select): string {
  return allOf(operators.map((operator, at) => truthOf(compare(operands[at], operator, operands[at + 1], select))));
}
