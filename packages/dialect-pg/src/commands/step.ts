import { LoweredQuery, type SyntaxBuilder } from "@minigql/dialect/internal";
import type { Limits } from "@minigql/evaluator";
import { EdgeRef, type Graph, NodeRef, type Value } from "@minigql/graph";
import type { Clause } from "@minigql/parser";
import type { Element } from "../model/ids.js";
import type { PgView } from "../model/pg-view.js";

/** A command whose values have been checked. Its ids are looked up when it runs. */
export interface Step<Result> {
  readonly queries: readonly LoweredQuery[];
  run(limits?: Limits): Promise<Result>;
}

/** A path may use an edge again, and parallel edges lead to their end once. */
const RULES = { repeatedEdges: "allowed", anonymousEdge: "tested" } as const;
const MOST_REMEMBERED = 256;

/** Ids and values are parameters, so a command that comes again with others finds its plan made. */
export function lower(at: SyntaxBuilder, { recentQueries }: PgView, clauses: readonly Clause[]): LoweredQuery {
  const shape = JSON.stringify([at.span, clauses], (field, part) =>
    field === "span" ? undefined : typeof part === "bigint" ? String(part) : part,
  );
  const query = recentQueries.get(shape) ?? new LoweredQuery(at.query(clauses), RULES);
  if (recentQueries.size >= MOST_REMEMBERED) recentQueries.clear();
  recentQueries.set(shape, query);
  return query;
}

/** Binds each name to the parameter of that name. */
export function bind(at: SyntaxBuilder, names: readonly string[]): Clause[] {
  return names.length === 0 ? [] : [at.with(names.map((name) => [name, at.parameter(name)]))];
}

export function reference(element: Element, id: number): Value {
  return element === "node" ? new NodeRef(id) : new EdgeRef(id);
}

/** Runs a query that returns only nodes and edges, and gives their ids row by row. */
export async function elementsFrom(
  query: LoweredQuery,
  graph: Graph,
  values: Readonly<Record<string, Value>>,
  limits?: Limits,
): Promise<number[]> {
  const { rows } = await query.run(graph, { parameters: new Map(Object.entries(values)), limits });
  const ids: number[] = [];
  for (const row of rows) for (const cell of row) ids.push((cell as NodeRef | EdgeRef).id);
  return ids;
}
