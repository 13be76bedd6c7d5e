import type { Span } from "@minigql/diagnostics";
import { fitsInt, TemporalValue, temporalArithmetic } from "@minigql/graph/internal";
import type { Compilation } from "../compilation.js";
import { unsupported } from "../refusal.js";
import { across, describe, isNumeric, isThere, type Lane, type Lanes } from "../sql/lanes.js";
import { constant } from "./constants.js";
import { concatenated } from "./lists.js";

export type Arithmetic = "+" | "-" | "*" | "/" | "mod" | "^";

/** An int is safe from overflow up to here, however its bound was rounded. */
const SAFE_INTS = 2 ** 62;
const WRITTEN_AS_SQL_DOES: readonly string[] = ["string", "int", "bool"];

function boundOf(operator: Arithmetic, { bound: left = Infinity }: Lane, { bound: right = Infinity }: Lane): number {
  if (operator === "+" || operator === "-") return left + right;
  return operator === "*" ? left * right : operator === "mod" ? Math.min(left, right) : left;
}

/** An int that `sql` works out, and that is no further from 0 than `bound`. */
export function checkedInt(sql: string, bound: number, span: Span, compilation: Compilation): Lane {
  if (bound <= SAFE_INTS) return { kind: "int", sql, bound };
  compilation.noteOverflow(span);
  return { kind: "int", sql };
}

/** The planner works out what it can in advance, and would then fail even if no row came to it. */
export function deferred(lane: Lane): string {
  return lane.constant === undefined ? lane.sql : `(SELECT ${lane.sql})`;
}

function onInts(left: Lane, operator: Arithmetic, right: Lane, span: Span, compilation: Compilation): Lane {
  const bound = boundOf(operator, left, right);
  const first = bound <= SAFE_INTS ? left.sql : deferred(left);
  const symbol = operator === "mod" ? "%" : operator;
  if ((operator !== "/" && operator !== "mod") || right.constant) {
    const cannotOverflow = operator === "mod" || (operator === "/" && right.constant !== -1n);
    const sql = `(${first} ${symbol} ${right.sql})`;
    return cannotOverflow && bound > SAFE_INTS ? { kind: "int", sql } : checkedInt(sql, bound, span, compilation);
  }
  const failure = compilation.failure({ code: "DivisionByZero", message: "division by zero" }, span);
  const divisor = `CASE WHEN ${right.sql} <> 0 THEN ${right.sql} WHEN ${isThere([left])} AND ${isThere([right])} THEN ${failure}::integer END`;
  return checkedInt(`(${first} ${symbol} ${divisor})`, bound, span, compilation);
}

function onFloats(left: Lane, operator: Arithmetic, right: Lane): Lane {
  const [first, second] = [left, right].map(({ kind, sql }) => (kind === "int" ? `(${sql})::float8` : sql));
  const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);
  const plain = `(${first} ${operator} ${second})`;
  if (operator !== "/") return { kind: "float", sql: plain, bound: finite(boundOf(operator, left, right)) };
  if (right.constant)
    return { kind: "float", sql: plain, bound: finite((left.bound ?? Infinity) / Math.abs(Number(right.constant))) };
  // SQL refuses to divide a float by zero. The angle tells 0.0 from -0.0.
  const infinite = `${first} * ('Infinity'::float8 * sign(atan2(${second}, -1)))`;
  return { kind: "float", sql: `CASE WHEN ${second} = 0 THEN ${infinite} ELSE ${first} / NULLIF(${second}, 0) END` };
}

function operate(left: Lane, operator: Arithmetic, right: Lane, span: Span, compilation: Compilation): Lane | Lanes {
  const pair = [left, right];
  if (operator !== "^" && pair.every(({ kind }) => kind === "int"))
    return onInts(left, operator, right, span, compilation);
  if (operator !== "^" && operator !== "mod") {
    if (pair.every(isNumeric)) return onFloats(left, operator, right);
    if (left.constant instanceof TemporalValue && right.constant !== undefined) {
      const value = temporalArithmetic(operator, left.constant, right.constant);
      if (value !== undefined) return constant(value, compilation);
    }
  }
  if (operator === "+" && pair.some(({ kind }) => kind === "list")) return concatenated(left, right);
  const isText =
    pair.some(({ kind }) => kind === "string") && pair.every(({ kind }) => WRITTEN_AS_SQL_DOES.includes(kind));
  if (operator !== "+" || !isText) throw unsupported(`\`${operator}\` of ${describe(left)} and ${describe(right)}`);
  const hasHighCharacters = left.hasHighCharacters || right.hasHighCharacters;
  return { kind: "string", sql: `((${left.sql})::text || (${right.sql})::text)`, hasHighCharacters };
}

export function arithmetic(
  left: Lanes,
  operator: Arithmetic,
  right: Lanes,
  span: Span,
  compilation: Compilation,
): Lanes {
  return across([left, right], (one, other) => operate(one, operator, other, span, compilation));
}

export function signed(sign: "+" | "-", operand: Lanes, span: Span, compilation: Compilation): Lanes {
  return across([operand], (lane) => {
    const { kind, bound, constant: value } = lane;
    if (!isNumeric(lane)) throw unsupported(`\`${sign}\` of ${describe(lane)}`);
    if (sign === "+") return lane;
    if (typeof value === "number" || (typeof value === "bigint" && fitsInt(-value)))
      return constant(-value, compilation);
    const sql = `(- ${deferred(lane)})`;
    return kind === "int" ? checkedInt(sql, bound ?? Infinity, span, compilation) : { kind, sql, bound };
  });
}
