import { compile, lettersOf, reversed, substitute } from "@minigql/automata/internal";
import { gather, IntList, NONE, NodeRef, type Value, vectorOf } from "@minigql/graph/internal";
import { meetsInMiddle, repeatedHop, type StepOf } from "@minigql/planner/internal";
import { searchForm, type Variable } from "@minigql/typechecker/internal";
import { BATCH_SIZE, type Batch, rowNumbers } from "../../batches/batch.js";
import { Extensions } from "../../batches/extensions.js";
import { RowBuilder } from "../../batches/row-builder.js";
import { idsOf } from "../../batches/vectors.js";
import { compileCondition } from "../../kernels/selection.js";
import { otherEnd } from "../../neighbours/edge-reader.js";
import { Mover } from "../../paths/moves/mover.js";
import { PathOutputs } from "../../paths/outputs.js";
import { Marks } from "../../paths/progress/marks.js";
import { type Choice, choose } from "../../paths/strategies/choose.js";
import { enumerate } from "../../paths/strategies/enumerate.js";
import { meet } from "../../paths/strategies/meet.js";
import { reach } from "../../paths/strategies/reach.js";

import type { Context } from "../../runtime/context.js";
import { type Flow, type Stage, streaming, TICK } from "../../runtime/operator.js";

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
  const outputs = new PathOutputs(step, origin, graph);
  const whole = step.whole && compileCondition(step.whole, context);
  const passes = (values: readonly Value[], row: Batch): boolean =>
    whole?.(
      outputs.variables.reduce((batch, variable, at) => batch.bind(variable, vectorOf([values[at]])), row.child()),
    ).length !== 0;
  const canMeet = step.bound.start && step.bound.end && meetsInMiddle(step);
  const backwards = canMeet ? new Mover(movers[0].segment, otherEnd(origin), context) : undefined;
  const allMovers = backwards ? [...movers, backwards] : movers;

  // The shortest walk back to the start may be one that the restrictor forbids.
  const doubtsCycles =
    restrictor === "acyclic" || (restrictor === "trail" && repeatedHop(step)?.direction === "either");

  /** The length of the shortest allowed path back to the start, if there is one. */
  function* cycleLength(task: Choice): Flow<number | undefined> {
    for (const path of choose({ ...task, goal: "shortest", to: task.from })) {
      if (path) return path.edges.length;
      yield TICK;
    }
    return undefined;
  }

  function* endsOf(task: Choice): Flow<Int32Array> {
    const nodes = yield* reach(task, task.marks[0]);
    if (!doubtsCycles || !nodes.includes(task.from) || (yield* cycleLength(task)) !== undefined) return nodes;
    return nodes.filter((node) => node !== task.from);
  }

  function* lengthsFrom(task: Choice, path: Variable): Flow {
    const depths = new IntList();
    const nodes = yield* reach(task, task.marks[0], depths);
    const lengths = Float64Array.from(depths.view());
    const cycle = doubtsCycles ? nodes.indexOf(task.from) : -1;
    if (cycle >= 0) lengths[cycle] = (yield* cycleLength(task)) ?? Number.NaN;
    for (let first = 0; first < nodes.length; first += BATCH_SIZE) {
      const part = rowNumbers(Math.min(BATCH_SIZE, nodes.length - first))
        .map((row) => first + row)
        .filter((row) => !Number.isNaN(lengths[row]));
      yield task.row
        .select(new Int32Array(part.length))
        .bind(outputs.variables[0], gather({ kind: "node", data: nodes }, part))
        .bind(path, gather({ kind: "int", data: lengths }, part));
    }
  }

  function* addPaths(task: Choice, at: number, found: RowBuilder): Flow {
    const meets = backwards && task.from !== task.to;
    if (goal === "reach" && !meets) {
      for (const node of yield* endsOf(task)) found.add(at, [new NodeRef(node)]);
      return;
    }
    for (const path of meets ? meet(task, movers[0], backwards) : goal === "every" ? enumerate(task) : choose(task)) {
      if (path === TICK) yield TICK;
      else found.add(at, outputs.valuesOf(path, task.from));
      if (found.isFull) yield found.flush();
    }
  }

  function* searchFrom(batch: Batch, marks: Choice["marks"]): Flow {
    for (const mover of allMovers) mover.open();
    const nears = idsOf(batch.column(step[origin]), "node");
    const fars = step.bound[otherEnd(origin)] ? idsOf(batch.column(step[otherEnd(origin)]), "node") : undefined;
    const [ends, paths] = [new Extensions(batch, outputs.variables[0]), new RowBuilder(batch, outputs.variables)];
    const findsOnlyEnds = goal === "reach" && !fars;
    for (let at = 0; at < batch.size; at++) {
      const [from, to, row] = [nears[at], fars?.[at] ?? NONE, batch.repeat(at)];
      if (!graph.nodes.exists(from) || (fars && !graph.nodes.exists(to))) continue;
      const accepts: Choice["accepts"] = whole && ((path) => passes(outputs.valuesOf(path, from), row));
      const task: Choice = { graph, automaton, mostSegments, goal, restrictor, row, from, to, marks, accepts };
      if (step.lengthsOnly && step.path) yield* lengthsFrom(task, step.path);
      else if (findsOnlyEnds) {
        const nodes = yield* endsOf(task);
        ends.addAll(at, { nodes, edges: nodes, start: 0, end: nodes.length });
      } else yield* addPaths(task, at, paths);
      yield ends.isFull ? ends.flush() : TICK;
    }
    yield (findsOnlyEnds ? ends : paths).flush();
  }

  context.atEnd.push(() => {
    for (const mover of allMovers) mover.close();
  });
  return streaming(function* (batch) {
    const marks = [new Marks(graph), new Marks(graph)] as const;
    try {
      yield* searchFrom(batch, marks);
    } finally {
      for (const set of marks) set.close();
    }
  });
}
