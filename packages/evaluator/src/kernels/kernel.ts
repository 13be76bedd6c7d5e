import { constantVector, type Value, type Vector, valueAt, vectorOf } from "@minigql/graph/internal";
import type { Term } from "@minigql/typechecker/internal";
import { match } from "ts-pattern";
import type { Batch } from "../batches/batch.js";
import { zipValues } from "../batches/vectors.js";
import type { Context } from "../runtime/context.js";
import { located } from "../runtime/errors.js";
import { itemOf, sliceOf } from "../values/access.js";
import { attributeKernel, labelKernel, mapProjectionKernel } from "./terms/attributes.js";
import { callKernel } from "./terms/calls.js";
import { caseKernel } from "./terms/choices.js";
import { comprehensionKernel, quantifierKernel, reduceKernel } from "./terms/iteration.js";
import { logicalKernel, unaryKernel } from "./terms/logic.js";
import { chainKernel, comparisonsKernel } from "./terms/operators.js";
import { distinctEdgesKernel, distinctNodesKernel, pathKernel } from "./terms/paths.js";
import { subqueryKernel } from "./terms/subqueries.js";

/** A term's value in each row of a batch. */
export type Kernel = (batch: Batch) => Vector;

export function compileTerm(term: Term, context: Context): Kernel {
  if (term.kind === "variable") return (batch) => batch.column(term.variable);
  const uniform = uniformValue(term, context);
  if (uniform) return constantKernel(uniform, context);
  const kernel = operationKernel(term as Operation, context);
  return (batch) => {
    try {
      return kernel(batch);
    } catch (error) {
      throw located(error, term.span);
    }
  };
}

export function compileArgs({ args }: Pick<Term, "args">, context: Context): Kernel[] {
  return args.map((arg) => compileTerm(arg, context));
}

/** How to get the value of a term that has the same one in every row. */
export function uniformValue(term: Term, context: Context): (() => Value) | undefined {
  if (term.kind === "parameter") return () => context.options.parameters?.get(term.name) ?? null;
  if (term.kind === "constant") return () => term.value;
  const items =
    term.kind === "list" ? term.args.flatMap((arg) => (arg.kind === "constant" ? [arg.value] : [])) : undefined;
  return items?.length === term.args.length ? () => items : undefined;
}

/** A kernel that works on the boxed values of one row after the other. */
export function rowByRow(args: readonly Kernel[], compute: (values: Value[]) => Value): Kernel {
  return (batch) => {
    const vectors = args.map((arg) => arg(batch));
    const results: Value[] = [];
    for (let row = 0; row < batch.size; row++) results.push(compute(vectors.map((vector) => valueAt(vector, row))));
    return vectorOf(results);
  };
}

function constantKernel(current: () => Value, context: Context): Kernel {
  let last: { value: Value; vector: Vector } | undefined;
  context.atEnd.push(() => {
    last = undefined;
  });
  return ({ size }) => {
    const value = current();
    if (last?.vector.data.length !== size || !Object.is(last.value, value))
      last = { value, vector: constantVector(value, size) };
    return last.vector;
  };
}

type Operation = Exclude<Term, { kind: "variable" | "constant" | "parameter" }>;

function operationKernel(term: Operation, context: Context): Kernel {
  return match<Operation, Kernel>(term)
    .with({ kind: "attribute" }, (read) => attributeKernel(read, context))
    .with({ kind: "chain" }, (chain) => chainKernel(chain, context))
    .with({ kind: "hasLabels" }, (test) => labelKernel(test, context))
    .with({ kind: "call" }, (call) => callKernel(call, context))
    .with({ kind: "logical" }, (logical) => logicalKernel(logical, context))
    .with({ kind: "unary" }, (unary) => unaryKernel(unary, context))
    .with({ kind: "list" }, () => rowByRow(compileArgs(term, context), (values) => values))
    .with({ kind: "map" }, ({ keys }) =>
      rowByRow(compileArgs(term, context), (values) => new Map(keys.map((key, at) => [key, values[at]]))),
    )
    .with({ kind: "comparisons" }, (chain) => comparisonsKernel(chain, context))
    .with({ kind: "mapProjection" }, (projection) => mapProjectionKernel(projection, context))
    .with({ kind: "index" }, () => {
      const [subject, index] = compileArgs(term, context);
      return (batch) => zipValues(subject(batch), index(batch), (value, key) => itemOf(value, key, context.graph));
    })
    .with({ kind: "slice" }, () => rowByRow(compileArgs(term, context), ([list, from, to]) => sliceOf(list, from, to)))
    .with({ kind: "case" }, (choice) => caseKernel(choice, context))
    .with({ kind: "comprehension" }, (comprehension) => comprehensionKernel(comprehension, context))
    .with({ kind: "quantifier" }, (quantifier) => quantifierKernel(quantifier, context))
    .with({ kind: "reduce" }, (reduce) => reduceKernel(reduce, context))
    .with({ kind: "path" }, (path) => pathKernel(path, context))
    .with({ kind: "distinctEdges" }, (edges) => distinctEdgesKernel(edges, context))
    .with({ kind: "distinctNodes" }, (nodes) => distinctNodesKernel(nodes, context))
    .with({ kind: "subquery" }, (subquery) => subqueryKernel(subquery, context))
    .exhaustive();
}
