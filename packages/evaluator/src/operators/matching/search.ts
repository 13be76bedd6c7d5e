import { EdgeRef, NONE, NodeRef, type Value, vectorOf } from "@minigql/graph";
import type { StepOf } from "@minigql/planner";
import type { Batch } from "../../batches/batch.js";
import { RowBuilder } from "../../batches/row-builder.js";
import { idsOf } from "../../batches/vectors.js";
import { compileCondition } from "../../kernels/kernel.js";
import { EdgeReader, otherEnd } from "../../paths/edge-reader.js";
import { enumerate } from "../../paths/enumerate.js";
import { Marks } from "../../paths/marks.js";
import { reach } from "../../paths/reach.js";
import type { Findings, Found, Search } from "../../paths/search.js";
import { shortest } from "../../paths/shortest.js";
import { Stepper } from "../../paths/stepper.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming, TICK } from "../../runtime/operator.js";
import { pathAlong } from "../../values/paths.js";

/** Follows a pattern of variable length from a bound node. */
export function search(step: StepOf<"Search">, context: Context): Stage {
  const { graph } = context;
  const { mode, whole, repetition } = step;
  const from = step.bound.start ? "start" : "end";
  const [near, far] = [step[from], step[otherEnd(from)]];
  const outputs = step.edges ? [far, step.edges] : [far];
  const tests = step.tests.map((test) => ({ ...test, passing: compileCondition(test.condition, context) }));
  const passesWhole = whole && compileCondition(whole.condition, context);
  const marks = new Marks();

  const asWritten = ({ edges }: Found): number[] => (from === "start" ? edges.slice() : edges.toReversed());
  const valuesFor = (path: Found): Value[] => [
    new NodeRef(path.node),
    step.edges ? asWritten(path).map((id) => new EdgeRef(id)) : null,
  ];

  const isAccepted = (path: Found, origin: number, row: Batch): boolean => {
    if (!whole || !passesWhole) return true;
    const values = valuesFor(path);
    for (const [at, variable] of outputs.entries()) row.bind(variable, vectorOf([values[at]]));
    return (
      passesWhole(
        row.bind(whole.path, vectorOf([pathAlong(from === "start" ? origin : path.node, asWritten(path), graph)])),
      ).length > 0
    );
  };

  const find = (task: Search, batch: Batch, row: number): Findings<unknown> => {
    if (mode === "walk" || mode === "trail") return enumerate(task, mode);
    marks.reset(graph.nodes.nextId);
    if (mode === "reach") return reach(task);
    const accepts = whole && ((path: Found): boolean => isAccepted(path, task.from, batch.repeat(row)));
    return shortest({ ...task, all: mode === "allShortest", accepts });
  };

  return streaming(function* (batch) {
    const reader = new EdgeReader(graph, step, from);
    const nears = idsOf(batch.column(near), "node");
    const fars = step.bound[otherEnd(from)] ? idsOf(batch.column(far), "node") : undefined;
    const found = new RowBuilder(batch, outputs);
    const { min, max = Number.POSITIVE_INFINITY } = repetition;
    for (let row = 0; row < batch.size; row++) {
      const stepper = new Stepper(reader, tests, batch, row);
      if (!graph.nodes.exists(nears[row]) || fars?.[row] === NONE || !stepper.mayStartAt(nears[row])) continue;
      for (const path of find({ stepper, marks, from: nears[row], to: fars?.[row] ?? NONE, min, max }, batch, row)) {
        if (path === TICK) yield TICK;
        else found.add(row, valuesFor(path));
        if (found.isFull) yield found.flush();
      }
      yield TICK;
    }
    yield found.flush();
  });
}
