import { fail } from "@minigql/dialect/internal";
import type { Table } from "@minigql/evaluator";
import { Exporter, type IntegerMode, type ResultValue, type Value } from "@minigql/graph";
import { quoteTerm } from "../checking/print.js";
import type { Column, Objective, Query } from "../checking/terms.js";
import { Position, Readings } from "../product/readings.js";
import { UNBOUNDED } from "../totals/goal.js";
import { Ratio } from "../values/ratio.js";
import { arithmetic } from "../values/scalars.js";
import type { Row } from "./relation.js";
import type { Runner } from "./runner.js";
import { pathOf, type Trace } from "./trace.js";

type Cell = (row: Row) => ResultValue;

function nodeCell({ variable, term }: Column, query: Query, runner: Runner, exporter: Exporter): Cell {
  const at = query.returned.indexOf(variable);
  if (!term) return ({ nodes }) => exporter.node(nodes[at]);
  const [reading, position] = [new Readings(runner, false).value(term), new Position(1)];
  return ({ nodes }) => {
    position.nodes[0] = nodes[at];
    return exporter.value(reading(position) as Value);
  };
}

function requireBounded({ maximizes, term }: Objective, rows: readonly Row[]): void {
  if (rows.every(({ cost }) => cost !== UNBOUNDED)) return;
  const message = `the objective ${quoteTerm(term)} is unbounded: further laps make it ever ${maximizes ? "larger" : "smaller"}`;
  const problem = { code: "UnboundedObjective", message, hint: "bound the walk in HAVING, as with `SUM(1) <= 10`" };
  fail("runtime", problem, term.span);
}

function costCell({ maximizes }: Objective, exporter: Exporter): Cell {
  return ({ cost = null }) => {
    const value = arithmetic("*", maximizes ? -1n : 1n, cost);
    return value instanceof Ratio ? value.toFloat() : exporter.value(value);
  };
}

export function titlesOf({ columns, shownPaths, paths, objective }: Query): string[] {
  return [
    ...columns.map(({ title }) => title),
    ...shownPaths.map((path) => paths[path].name),
    ...(objective ? ["cost"] : []),
  ];
}

function inNodeOrder(left: Row, right: Row): number {
  const at = left.nodes.findIndex((node, place) => node !== right.nodes[place]);
  return at < 0 ? 0 : left.nodes[at] - right.nodes[at];
}

export async function tableOf(query: Query, runner: Runner, integers: IntegerMode): Promise<Table<ResultValue>> {
  const exporter = new Exporter(runner.view.graph, integers);
  const cells: Cell[] = [
    ...query.columns.map((column) => nodeCell(column, query, runner, exporter)),
    ...query.shownPaths.map(
      (path) =>
        ({ witness }: Row) =>
          pathOf(witness?.traces.get(path) as Trace, exporter),
    ),
    ...(query.objective ? [costCell(query.objective, exporter)] : []),
  ];
  const found = [...(await runner.answer(query)).rows()].sort(inNodeOrder);
  if (query.objective) requireBounded(query.objective, found);
  return runner.complete(query, async () => {
    const rows: ResultValue[][] = [];
    for (const row of found) {
      rows.push(cells.map((cell) => cell(row)));
      if (runner.clock.check()) await runner.clock.pause();
    }
    return { columns: titlesOf(query), rows };
  });
}
