import { compile, lettersOf, reversed, substitute } from "@minigql/automata";
import { NONE, type Value, vectorOf } from "@minigql/graph";
import type { StepOf } from "@minigql/planner";
import { searchForm } from "@minigql/typechecker";
import type { Batch } from "../../batches/batch.js";
import { RowBuilder } from "../../batches/row-builder.js";
import { idsOf } from "../../batches/vectors.js";
import { compileCondition } from "../../kernels/kernel.js";
import { type Choice, choose, reach } from "../../paths/choose.js";
import { otherEnd } from "../../paths/edge-reader.js";
import { enumerate } from "../../paths/enumerate.js";
import { Marks } from "../../paths/marks.js";
import { Mover } from "../../paths/mover.js";
import { PathOutputs } from "../../paths/outputs.js";
import type { Findings } from "../../paths/search.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming, TICK } from "../../runtime/operator.js";

function find(task: Choice): Findings<unknown> {
  if (task.goal === "every") return enumerate(task);
  return task.goal === "reach" ? reach(task) : choose(task);
}

/** Follows a path pattern from a bound node. */
export function search(step: StepOf<"Search">, context: Context): Stage {
  const { graph } = context;
  const { goal, restrictor } = step;
  const origin = step.bound.start ? "start" : "end";
  const { route, mostSegments } = searchForm(step);
  const moves = substitute(origin === "start" ? route : reversed(route), (segment) => ({
    kind: "letter",
    letter: new Mover(segment, origin, context),
  }));
  const [automaton, movers] = [compile(moves), lettersOf(moves)];
  const outputs = new PathOutputs(step, origin, movers, graph);
  const whole = step.whole && compileCondition(step.whole, context);
  const passes = (values: readonly Value[], row: Batch): boolean =>
    whole?.(
      outputs.variables.reduce((batch, variable, at) => batch.bind(variable, vectorOf([values[at]])), row.child()),
    ).length !== 0;
  const marks = [new Marks(), new Marks()] as const;

  return streaming(function* (batch) {
    for (const mover of movers) mover.open(graph);
    const nears = idsOf(batch.column(step[origin]), "node");
    const fars = step.bound[otherEnd(origin)] ? idsOf(batch.column(step[otherEnd(origin)]), "node") : undefined;
    const found = new RowBuilder(batch, outputs.variables);
    for (let at = 0; at < batch.size; at++) {
      const [from, to, row] = [nears[at], fars?.[at] ?? NONE, batch.repeat(at)];
      if (!graph.nodes.exists(from) || (fars && to === NONE)) continue;
      const accepts: Choice["accepts"] = whole && ((path) => passes(outputs.valuesOf(path, from), row));
      for (const path of find({ graph, automaton, mostSegments, goal, restrictor, row, from, to, marks, accepts })) {
        if (path === TICK) yield TICK;
        else found.add(at, outputs.valuesOf(path, from));
        if (found.isFull) yield found.flush();
      }
      yield TICK;
    }
    yield found.flush();
  });
}
