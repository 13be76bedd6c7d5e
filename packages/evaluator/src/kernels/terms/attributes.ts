import { Fault } from "@minigql/diagnostics";
import {
  type Graph,
  hasNulls,
  isNullAt,
  NONE,
  shortLivedInts,
  type Value,
  type Vector,
  valueAt,
} from "@minigql/graph/internal";
import type { TermOf } from "@minigql/typechecker/internal";
import { mapValues, wrongKind } from "../../batches/vectors.js";
import type { Context } from "../../runtime/context.js";
import { attributeOf, entriesOf, isElement } from "../../values/access.js";
import { LabelTest } from "../../values/labels.js";
import { compileArgs, type Kernel, rowByRow } from "../kernel.js";

function read(subjects: Vector, name: string, { graph, hasDeleted }: Context): Vector {
  if (subjects.kind !== "node" && subjects.kind !== "edge")
    return mapValues(subjects, (subject) => attributeOf(subject, name, graph));
  const table = graph.table(subjects.kind);
  if (hasDeleted) {
    for (const id of subjects.data) if (id !== NONE && !table.exists(id)) table.require(id, `read \`${name}\` of`);
  }
  return table.gather(subjects.data, name);
}

function requireSet(subjects: Vector, values: Vector, name: string, graph: Graph): void {
  for (let row = 0; row < values.data.length; row++) {
    const subject = isNullAt(values, row) ? valueAt(subjects, row) : null;
    if (!isElement(subject)) continue;
    const message = `attribute \`${name}\` of ${graph.table(subject.kind).describe(subject.id)} was never set`;
    throw new Fault("UnsetAttribute", message, "set it first, or declare it optional with `?`");
  }
}

export function attributeKernel(term: TermOf<"attribute">, context: Context): Kernel {
  const [subject] = compileArgs(term, context);
  return (batch) => {
    const subjects = subject(batch);
    const values = read(subjects, term.name, context);
    if (term.whenUnset !== "null" && hasNulls(values)) requireSet(subjects, values, term.name, context.graph);
    return values;
  };
}

export function labelKernel(term: TermOf<"hasLabels">, context: Context): Kernel {
  const [subject] = compileArgs(term, context);
  const tests = {
    node: new LabelTest(context.graph.nodes, term.labels),
    edge: new LabelTest(context.graph.edges, term.labels),
  };
  const testValue = (value: Value): Value => {
    if (value !== null && !isElement(value)) throw wrongKind("a pattern or a label test", "a node or an edge", value);
    return value && tests[value.kind].passes(value.id);
  };
  return (batch) => {
    const subjects = subject(batch);
    if (subjects.kind !== "node" && subjects.kind !== "edge") return mapValues(subjects, testValue);
    const [test, ids] = [tests[subjects.kind], subjects.data];
    const data = shortLivedInts(ids.length);
    for (let row = 0; row < ids.length; row++) data[row] = ids[row] === NONE ? NONE : test.passes(ids[row]) ? 1 : 0;
    return { kind: "bool", data };
  };
}

export function mapProjectionKernel(term: TermOf<"mapProjection">, context: Context): Kernel {
  return rowByRow(compileArgs(term, context), ([subject, ...values]) => {
    if (subject === null) return null;
    // An entry that is written out wins over `.*`, wherever it stands.
    const map = new Map(term.keys.includes(undefined) ? entriesOf(subject, "`.*`", context.graph) : []);
    for (const [at, key] of term.keys.entries()) if (key !== undefined) map.set(key, values[at]);
    return map;
  });
}
