// A search that has a row for each path.
import type { PathSearch, Variable } from "@minigql/typechecker/internal";
import { joinShapes, type Lane, type Lanes, shapeOf } from "../sql/lanes.js";
import { indented, type Select } from "../sql/select.js";
import { allDifferent } from "../terms/elements.js";
import { compileRound, type Repetition } from "./round.js";

export interface Paths {
  /** Rows with the `node` at the far end. */
  print(): string;
  /** The edges of the path, or the elements that a variable inside its pattern gathers, in the order of the text. */
  list(capture?: Variable): Lane;
}

/** `alias` is the name under which the rows will be read. */
export function everyPath(
  repetition: Repetition,
  search: PathSearch,
  start: string,
  alias: string,
  outer: Select,
): Paths {
  const { min, max, isBackwards } = repetition;
  const path = outer.compilation.alias("p");
  const round = compileRound(repetition, outer);
  const { select, nodes, edges } = round;
  select.where(`${nodes[0].sql} = ${path}.node`);

  const columns = [
    { name: "node", first: start, next: select.export(nodes[nodes.length - 1].sql) },
    { name: "rounds", first: "0", next: `${path}.rounds + 1` },
  ];
  /** A column that gathers these elements of every round. */
  const gather = (name: string, elements: Lanes, first = "'{}'::bigint[]"): Lane => {
    const ids = (isBackwards ? elements.toReversed() : elements).map(({ sql }) => select.export(sql));
    const parts = [`${path}.${name}`, `ARRAY[${ids.join(", ")}]::bigint[]`];
    if (!columns.some((column) => column.name === name))
      columns.push({ name, first, next: (isBackwards ? parts.toReversed() : parts).join(" || ") });
    const item = elements.length === 0 ? undefined : elements.map(shapeOf).reduce(joinShapes);
    return { kind: "list", item, sql: `${path}.${name}`, isPresent: true };
  };
  if (search.restrictor !== "walk") {
    const isTrail = search.restrictor === "trail";
    const added = isTrail ? edges : nodes.slice(1);
    const before = isTrail ? gather("edges", edges) : gather("nodes", added, `ARRAY[${start}]`);
    const anywhere = outer.compilation.catalog.tables[isTrail ? "edge" : "node"];
    select.where(allDifferent([{ ...before, item: { kind: added[0].kind, tables: anywhere }, isSet: true }, ...added]));
  }

  return {
    list(capture) {
      const name = capture ? `list_${capture.slot}` : "edges";
      const list = gather(name, capture ? round.captured(capture) : edges);
      const isSet = search.restrictor !== "walk" && list.item?.kind === "edge";
      return { ...list, sql: `${alias}.${name}`, isSet };
    },
    print() {
      const recursion = [
        `SELECT ${columns.map(({ first }) => first).join(", ")} WHERE ${start} IS NOT NULL`,
        "UNION ALL",
        `SELECT ${columns.map(({ next }) => next).join(", ")}`,
        `FROM ${path} CROSS JOIN LATERAL ${select.printAsTable()}`,
        ...(max === undefined ? [] : [`WHERE ${path}.rounds < ${max}`]),
      ];
      const names = columns.map(({ name }) => name).join(", ");
      return `WITH RECURSIVE ${path}(${names}) AS ${indented(recursion.join("\n"))}\nSELECT * FROM ${path} WHERE rounds >= ${min}`;
    },
  };
}
