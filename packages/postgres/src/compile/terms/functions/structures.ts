// Functions of lists, elements and paths.
import type { Value } from "@minigql/graph";
import { given, type Lane, type Lanes, shapeOf } from "../../sql/lanes.js";
import { EXACT_INTS } from "../../sql/ordering.js";
import { type Field, fieldOf, KEY, SOURCE, TABLE, TARGET } from "../../sql/sources.js";
import { choice } from "../choices.js";
import { constant } from "../constants.js";
import { nodesOf } from "../elements.js";
import { LONGEST_TEXT } from "./strings.js";
import { type Site, type Translation, type Translations, taking } from "./translation.js";

function int(sql: string): Lane {
  return { kind: "int", sql: `(${sql})::bigint`, bound: LONGEST_TEXT };
}

function size({ kind, sql }: Lane): Lane | undefined {
  if (kind === "distance") return int(sql);
  return kind === "list" ? int(`cardinality(${sql})`) : kind === "string" ? int(`length(${sql})`) : undefined;
}

/** Something that is the same for all the elements of a table. */
function byTable(element: Lane, ofLabels: (labels: readonly string[]) => Value, { select }: Site): Lanes {
  const { tables = [] } = element;
  const values = tables.map(({ labels }) => constant(ofLabels(labels), select.compilation));
  const table = tables.length > 1 ? fieldOf(element, TABLE, select.compilation) : undefined;
  const conditions = tables.map(({ number }) => (table ? `${table} = ${number}` : given([element], "true")));
  return choice(conditions, [...values, []]);
}

function end(field: Field): Translation {
  return taking(["edge"], ([edge], { select: { compilation } }) => ({
    kind: "node",
    tables: compilation.catalog.tables.node,
    sql: fieldOf(edge, field, compilation),
  }));
}

export const STRUCTURES: Translations = {
  id: ([{ tables, sql }]) => tables && { kind: "int", sql, bound: EXACT_INTS },
  elementId: ([{ tables, kind, sql }]) => tables && { kind: "string", sql: `('${kind}:' || ${sql})` },
  key: taking(["node"], ([node], { select }) => ({
    kind: "string",
    sql: fieldOf(node, KEY, select.compilation),
    hasHighCharacters: true,
  })),
  labels: taking(["node"], ([node], site) => byTable(node, (labels) => labels, site)),
  type: taking(["edge"], ([edge], site) => byTable(edge, ([label]) => label, site)),
  startNode: end(SOURCE),
  endNode: end(TARGET),
  length: ([{ kind, sql }]) =>
    kind === "distance" ? int(sql) : kind === "path" ? int(`cardinality(${sql}) - 1`) : undefined,
  nodes: ([path], { select }) => {
    if (path.kind === "distance") return { kind: "distance", sql: `(${path.sql} + 1)` };
    return path.kind === "path" ? nodesOf(path, select.compilation) : undefined;
  },
  relationships: ([path], { select }) => {
    if (path.kind !== "path") return path.kind === "distance" ? path : undefined;
    return {
      kind: "list",
      item: { kind: "edge", tables: select.compilation.catalog.tables.edge },
      sql: `(${path.sql})[2:]`,
    };
  },
  size: ([sequence]) => size(sequence),
  isEmpty: ([sequence]) => {
    const count = size(sequence);
    return count && { kind: "bool", sql: `(${count.sql} = 0)` };
  },
  head: taking(["list"], ([{ item, sql }]) => (item ? { ...item, sql: `(${sql})[1]` } : [])),
  last: taking(["list"], ([{ item, sql }]) => (item ? { ...item, sql: `(${sql})[cardinality(${sql})]` } : [])),
  tail: taking(["list"], ([list]) => ({ ...shapeOf(list), sql: `(${list.sql})[2:]` })),
  reverse: ([sequence], { select }) => {
    if (sequence.kind === "string") return { ...shapeOf(sequence), sql: `reverse(${sequence.sql})` };
    const alias = select.compilation.alias("u");
    const items = `SELECT ${alias}.item FROM unnest(${sequence.sql}) WITH ORDINALITY ${alias}(item, place) ORDER BY ${alias}.place DESC`;
    return sequence.kind === "list" ? { ...shapeOf(sequence), sql: given([sequence], `ARRAY(${items})`) } : undefined;
  },
  range: taking(["int", "int", "int"], (args) => {
    const [first, last, step] = args;
    if (step && !step.constant) return undefined;
    const bound = first.bound === undefined || last.bound === undefined ? undefined : Math.max(first.bound, last.bound);
    const items = `ARRAY(SELECT generate_series(${args.map(({ sql }) => sql).join(", ")}))`;
    return { kind: "list", item: { kind: "int", bound }, sql: given(args, items) };
  }),
};
