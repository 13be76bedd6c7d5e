import { firstInts, isNumberVector, shortLivedInts, type Value, type Vector } from "@minigql/graph/internal";
import { conjunctsOf, type Term } from "@minigql/typechecker/internal";
import { type Batch, rowNumbers } from "../batches/batch.js";
import { rowsWith, truthsOf } from "../batches/vectors.js";
import type { Context } from "../runtime/context.js";
import { withPlace } from "../runtime/errors.js";
import { compileTerm, uniformValue } from "./kernel.js";

/** Of some ascending rows of a batch, those in which a condition holds. A shortcut may decline. */
type Selector<Declined = never> = (batch: Batch, rows: Int32Array) => Int32Array | Declined;

/** An attribute's values where the store keeps them, and for each row of a batch the id to read. */
interface Cells {
  readonly vector: Vector;
  readonly first: number;
  readonly ids: Int32Array;
}

const TURNED: Readonly<Record<string, string>> = { "=": "=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const float = new Float64Array(1);
const bits = new BigInt64Array(float.buffer);

function nextAbove(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  if (value === Number.POSITIVE_INFINITY) return Number.NaN;
  float[0] = value;
  bits[0] += value > 0 ? 1n : -1n;
  return float[0];
}

/** The least and the greatest number that stand in the relation to the value. */
function rangeOf(operator: string, value: Value): [number, number] | undefined {
  const bound = typeof value === "bigint" || typeof value === "number" ? Number(value) : Number.NaN;
  if (Number.isNaN(bound) || (typeof value === "bigint" && !Number.isSafeInteger(bound))) return undefined;
  if (operator === "=") return [bound, bound];
  if (operator[0] === ">") return [operator === ">" ? nextAbove(bound) : bound, Number.POSITIVE_INFINITY];
  return [Number.NEGATIVE_INFINITY, operator === "<" ? -nextAbove(-bound) : bound];
}

// The two loops are alike on purpose: each sees one array type, which is what keeps it fast.

function rowsInRange(
  rows: Int32Array,
  ids: Int32Array,
  data: Float64Array,
  first: number,
  low: number,
  high: number,
): Int32Array {
  const kept = shortLivedInts(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const cell = ids[rows[at]] - first;
    if (cell < 0 || cell >= data.length) continue;
    kept[count] = rows[at];
    count += +(data[cell] >= low) & +(data[cell] <= high);
  }
  return firstInts(kept, count);
}

function rowsWithCode(rows: Int32Array, ids: Int32Array, data: Int32Array, first: number, code: number): Int32Array {
  const kept = shortLivedInts(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const cell = ids[rows[at]] - first;
    if (cell < 0 || cell >= data.length) continue;
    kept[count] = rows[at];
    count += +(data[cell] === code);
  }
  return firstInts(kept, count);
}

/** For `v.name` where reading it cannot fail: how to get at its cells without copying them. */
function cellsOf(term: Term, context: Context): ((batch: Batch) => Cells | undefined) | undefined {
  const [subject] = term.args;
  if (term.kind !== "attribute" || term.whenUnset === "error" || subject.kind !== "variable") return undefined;
  return (batch) => {
    const elements = batch.column(subject.variable);
    if ((elements.kind !== "node" && elements.kind !== "edge") || context.hasDeleted) return undefined;
    const cells = context.graph.table(elements.kind).findColumn(term.name)?.cells;
    return cells && { vector: cells.vector, first: cells.first, ids: elements.data };
  };
}

/** For an attribute that is itself the condition, or is compared with one number. */
function shortcutFor(term: Term, truth: boolean, context: Context): Selector<undefined> | undefined {
  const flags = cellsOf(term, context);
  if (flags) {
    return (batch, rows) => {
      const cells = flags(batch);
      return cells?.vector.kind === "bool"
        ? rowsWithCode(rows, cells.ids, cells.vector.data, cells.first, +truth)
        : undefined;
    };
  }
  if (term.kind !== "chain" || term.operators.length > 1 || !truth || !Object.hasOwn(TURNED, term.operators[0]))
    return undefined;
  const side = uniformValue(term.args[1], context) ? 0 : 1;
  const [read, bound] = [cellsOf(term.args[side], context), uniformValue(term.args[1 - side], context)];
  const operator = side === 0 ? term.operators[0] : TURNED[term.operators[0]];
  if (!read || !bound) return undefined;
  return (batch, rows) => {
    const [cells, range] = [read(batch), rangeOf(operator, bound())];
    return cells && range && isNumberVector(cells.vector)
      ? rowsInRange(rows, cells.ids, cells.vector.data, cells.first, range[0], range[1])
      : undefined;
  };
}

function selectorFor(term: Term, truth: boolean, context: Context): Selector {
  if (term.kind === "unary" && term.operator === "not") return selectorFor(term.args[0], !truth, context);
  const shortcut = shortcutFor(term, truth, context);
  const kernel = compileTerm(term, context);
  return (batch, rows) =>
    shortcut?.(batch, rows) ??
    rowsWith(
      rows,
      withPlace(term.span, () => truthsOf(kernel(batch.keep(rows)), "a condition")),
      +truth,
    );
}

/** The rows of a batch in which a condition is true. Each conjunct sees only the rows that the earlier ones kept. */
export function compileCondition(condition: Term, context: Context): (batch: Batch) => Int32Array {
  const selectors = conjunctsOf(condition).map((conjunct) => selectorFor(conjunct, true, context));
  return (batch) => {
    let rows = rowNumbers(batch.size);
    for (let at = 0; at < selectors.length && rows.length > 0; at++) rows = selectors[at](batch, rows);
    return rows;
  };
}
