// A search by breadth. Each row of its recursion is a whole level, so that no node is visited twice.
import type { PathSearch } from "@minigql/typechecker/internal";
import { indented, type Select } from "../sql/select.js";
import { compileRound, type Repetition } from "./round.js";

/** The SQL of the nodes at the ends. With `goal`, the search gives that node only, and stops there. */
export interface Ends {
  readonly start: string;
  readonly goal?: string;
}

/** Rows of a `node` and the fewest `rounds` of a walk to it. */
function walks(repetition: Repetition, { start, goal }: Ends, outer: Select, withoutEdge?: string): string {
  const { min, max } = repetition;
  const level = outer.compilation.alias("l");
  const { select, nodes, edges } = compileRound(repetition, outer);
  select.where(`${nodes[0].sql} = ANY(${level}.frontier)`);
  if (withoutEdge) select.where(`${edges[0].sql} <> ${withoutEdge}`);
  const far = select.export(nodes[nodes.length - 1].sql);
  const next = `SELECT ${far} FROM ${select.printAsTable()}\nEXCEPT SELECT unnest(${level}.seen)`;
  const isThere = goal && `${level}.rounds >= ${min} AND ${goal} = ANY(${level}.frontier)`;
  const goesOn = [
    `${level}.frontier <> '{}'`,
    max !== undefined && `${level}.rounds < ${max}`,
    goal && `NOT (${isThere})`,
  ];
  // A node that is passed before the least number of rounds may have to be reached again.
  const recursion = [
    `SELECT 0::bigint, ARRAY[${start}], ${min === 0 ? `ARRAY[${start}]` : "'{}'::bigint[]"} WHERE ${start} IS NOT NULL`,
    "UNION ALL",
    `SELECT ${level}.rounds + 1, ${level}_next.nodes,`,
    `  CASE WHEN ${level}.rounds + 1 >= ${min} THEN ${level}.seen || ${level}_next.nodes ELSE ${level}.seen END`,
    `FROM ${level} CROSS JOIN LATERAL (SELECT ARRAY${indented(next)} AS nodes OFFSET 0) ${level}_next`,
    `WHERE ${goesOn.filter(Boolean).join(" AND ")}`,
  ];
  return [
    `WITH RECURSIVE ${level}(rounds, frontier, seen) AS ${indented(recursion.join("\n"))}`,
    `SELECT ${goal ?? `unnest(${level}.frontier)`} AS node, ${level}.rounds`,
    `FROM ${level} WHERE ${isThere ?? `${level}.rounds >= ${min}`}`,
  ].join("\n");
}

/** The shortest way back to the start that does not return along the edge by which it left. */
function cycle(repetition: Repetition, { start, goal }: Ends, outer: Select): string {
  const { select, nodes, edges } = compileRound(repetition, outer);
  select.where(`${nodes[0].sql} = ${start}`);
  if (goal) select.where(`${goal} = ${start}`);
  const rest = { ...repetition, min: 0, max: repetition.max === undefined ? undefined : repetition.max - 1 };
  const back = walks(rest, { start: select.export(nodes[1].sql), goal: start }, outer, select.export(edges[0].sql));
  const alias = outer.compilation.alias("w");
  const ways = `${select.printAsTable()} CROSS JOIN LATERAL ${indented(back)} ${alias}`;
  return `SELECT ${start}, min(${alias}.rounds) + 1 FROM ${ways} HAVING count(*) > 0`;
}

/** Whether the shortest walks also tell the shortest paths under the restrictor. */
export function levelsSuffice({ min, hopCount }: Repetition, restrictor: PathSearch["restrictor"]): boolean {
  return restrictor === "walk" || (hopCount === 1 && min <= 1);
}

/** Rows of each `node` that a path reaches, and the fewest `rounds` that one takes. */
export function levels(
  repetition: Repetition,
  restrictor: PathSearch["restrictor"],
  ends: Ends,
  outer: Select,
): string {
  const all = walks(repetition, ends, outer);
  // A shortest walk passes no node twice, unless it must leave its start and come back.
  const mayTurn = repetition.segments.some(({ hops }) => hops[0]?.direction === "either");
  if (restrictor === "walk" || repetition.min === 0 || (restrictor === "trail" && !mayTurn)) return all;
  const alias = outer.compilation.alias("w");
  const open = `SELECT * FROM ${indented(all)} ${alias} WHERE ${alias}.node <> ${ends.start}`;
  return restrictor === "acyclic" ? open : `${open}\nUNION ALL\n${cycle(repetition, ends, outer)}`;
}
