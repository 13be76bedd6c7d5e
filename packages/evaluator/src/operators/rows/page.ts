import { diagnose, QueryError } from "@minigql/diagnostics";
import { valueAt } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import { rowCountProblem, type Term } from "@minigql/typechecker/internal";
import { BATCH_SIZE, Batch, rowNumbers } from "../../batches/batch.js";
import { Sorter } from "../../batches/sorter.js";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import type { Flow, Operator, Signal, Stage } from "../../runtime/operator.js";

function compileCount(role: "skip" | "limit", term: Term | undefined, context: Context): () => number | undefined {
  if (!term) return () => undefined;
  const kernel = compileTerm(term, context);
  return () => {
    const value = valueAt(kernel(new Batch(1)), 0);
    const problem = rowCountProblem(role, value);
    if (problem) throw new QueryError([diagnose("runtime", problem, term.span)]);
    return Number(value);
  };
}

/** Passes on the rows from `first` up to `end`. */
function window(first: number, end: number): Operator {
  let seen = 0;
  return {
    push(batch: Batch): Signal[] {
      const [from, to] = [Math.max(0, first - seen), Math.min(batch.size, end - seen)];
      seen += batch.size;
      return from < to ? [batch.keep(rowNumbers(to - from, from))] : [];
    },
    isSatisfied: () => seen >= end,
  };
}

function* sortedRows(sorter: Sorter, first: number): Flow {
  const sorted = sorter.sorted();
  for (let from = first; sorted && from < sorted.size; from += BATCH_SIZE) {
    yield sorted.keep(rowNumbers(Math.min(BATCH_SIZE, sorted.size - from), from));
  }
}

function sortedWindow(sorter: Sorter, first: number): Operator {
  return {
    push(batch: Batch): Signal[] {
      sorter.add(batch);
      return [];
    },
    finish: () => sortedRows(sorter, first),
  };
}

export function page(step: StepOf<"Page">, context: Context): Stage {
  const [skip, limit] = [compileCount("skip", step.skip, context), compileCount("limit", step.limit, context)];
  return () => {
    const first = skip() ?? 0;
    const end = first + (limit() ?? Number.POSITIVE_INFINITY);
    return step.order.length > 0 ? sortedWindow(new Sorter(step.order, end, context.clock), first) : window(first, end);
  };
}
