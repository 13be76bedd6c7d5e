// What is read of nodes, edges and paths.
import type { Connection, TermOf } from "@minigql/typechecker/internal";
import type { Column, Table } from "../../layout/catalog.js";
import { total } from "../../layout/schema.js";
import { SORT_PREFIX_LENGTH } from "../../layout/values.js";
import type { Compilation } from "../compilation.js";
import { unsupported } from "../refusal.js";
import {
  across,
  allOf,
  describe,
  given,
  isThere,
  joinShapes,
  type Lane,
  type Lanes,
  shapeOfColumn,
} from "../sql/lanes.js";
import { attributeField, fieldOf, isAmong, SOURCE, TABLE, TARGET } from "../sql/sources.js";

type Labels = Connection["labels"];

const DATE_FIELDS = ["year", "month", "day"];
const TIME_FIELDS = ["hour", "minute", "second"];

function fits(names: readonly string[], labels: Labels): boolean {
  if (!labels) return true;
  if (labels.kind === "label") return names.includes(labels.name);
  if (labels.kind === "any") return names.length > 0;
  if (labels.kind === "not") return !fits(names, labels.operand);
  return labels.operands[labels.kind === "and" ? "every" : "some"]((operand) => fits(names, operand));
}

export function tablesWith<Some extends Table>(tables: readonly Some[], labels: Labels): Some[] {
  return tables.filter((table) => fits(table.labels, labels));
}

export function hasLabels(subject: Lanes, labels: Labels, compilation: Compilation): Lanes {
  return across([subject], (element) => {
    if (!element.tables) throw unsupported(`a pattern or a label test on ${describe(element)}`);
    const fitting = tablesWith(element.tables, labels);
    const isSettled = fitting.length === element.tables.length || fitting.length === 0;
    const sql = isSettled
      ? given([element], String(fitting.length > 0))
      : `(${isAmong(fieldOf(element, TABLE, compilation), fitting)})`;
    return { kind: "bool", sql };
  });
}

/** The columns of an attribute, by their type. */
function columnsOf(tables: readonly Table[], name: string): Column[][] {
  const columns = tables.flatMap((table) => table.columns.filter(({ attribute }) => attribute === name));
  return [...new Set(columns.map(({ type }) => type))].map((type) => columns.filter((column) => column.type === type));
}

export function storedAttribute(element: Lane, name: string, compilation: Compilation): Lanes {
  const { tables = [] } = element;
  return columnsOf(tables, name).map((columns) => {
    const isComplete = total(columns) === total(tables);
    return {
      ...columns.map(shapeOfColumn).reduce(joinShapes),
      sql: fieldOf(element, attributeField(name, columns[0].type), compilation),
      isPresent: element.isPresent && isComplete,
      isStored: true,
      owner: tables.length === 1 && isComplete && columns[0].isUnique ? element.sql : undefined,
    };
  });
}

function temporalField({ kind, sql }: Lane, name: string): Lane | undefined {
  const field = (text: string): Lane => ({ kind: "int", sql: `(${text})::bigint`, bound: 1e9 });
  if (kind === "date") return DATE_FIELDS.includes(name) ? field(`extract(${name} FROM ${sql})`) : undefined;
  const text = `substr(${sql}, ${SORT_PREFIX_LENGTH + 1})`;
  const [hasDate, hasTime] = [kind.endsWith("datetime"), kind.endsWith("time")];
  if (hasDate && DATE_FIELDS.includes(name))
    return field(`(regexp_match(${text}, '^(.?[0-9]+)-([0-9]+)-([0-9]+)'))[${DATE_FIELDS.indexOf(name) + 1}]`);
  if (!hasTime || !TIME_FIELDS.includes(name)) return undefined;
  const parts = `regexp_match(${text}, '([0-9]{2}):([0-9]{2})(?::([0-9]{2}))?')`;
  return field(`CASE WHEN ${sql} IS NOT NULL THEN COALESCE((${parts})[${TIME_FIELDS.indexOf(name) + 1}], '0') END`);
}

export function attribute(term: TermOf<"attribute">, subjects: Lanes, compilation: Compilation): Lanes {
  const { name, span } = term;
  return across([subjects], (subject) => {
    if (!subject.tables) {
      const field = temporalField(subject, name);
      if (!field) throw unsupported(`reading \`${name}\` of ${describe(subject)}`);
      return field;
    }
    const lanes = storedAttribute(subject, name, compilation);
    const isAlwaysSet = isThere(storedAttribute({ ...subject, isPresent: true }, name, compilation)) === "true";
    if (term.whenUnset === "null" || isAlwaysSet || subject.tables.length === 0) return lanes;
    const message = `attribute \`${name}\` of ${describe(subject)} was never set`;
    const failure = compilation.failure(
      { code: "UnsetAttribute", message, hint: "declare it optional with `?`" },
      span,
    );
    if (lanes.length === 0) throw unsupported(`reading \`${name}\`, which is required but never set,`);
    const isFine = `${isThere(lanes)} OR ${subject.sql} IS NULL`;
    return lanes.map((lane) => ({
      ...lane,
      sql: `CASE WHEN ${isFine} THEN ${lane.sql} WHEN ${failure} THEN NULL END`,
    }));
  });
}

/** Of its first node, and then its edges and lists of edges. */
export function path(parts: readonly Lanes[]): Lanes {
  return across(parts, (first, ...rest) => ({
    kind: "path",
    sql: given([first, ...rest], `(${[`ARRAY[${first.sql}]`, ...rest.map(({ sql }) => sql)].join(" || ")})`),
  }));
}

/** Each node is the sum of an edge's ends less the node before, which makes an alternating sum from the first. */
export function nodesOf({ sql }: Lane, compilation: Compilation): Lane {
  const { node, edge } = compilation.catalog.tables;
  const alias = compilation.alias("u");
  const [source, target] = [SOURCE, TARGET].map((end) =>
    fieldOf({ kind: "edge", tables: edge, sql: `${alias}.id` }, end, compilation),
  );
  const step = `CASE WHEN ${alias}.place = 1 THEN ${alias}.id ELSE ${source} + ${target} END * (${alias}.place % 2 * 2 - 1)`;
  const ids = `SELECT abs(sum(${step}) OVER (ORDER BY ${alias}.place))::bigint FROM unnest(${sql}) WITH ORDINALITY ${alias}(id, place)`;
  const list = `ARRAY(${ids} ORDER BY ${alias}.place)`;
  return { kind: "list", item: { kind: "node", tables: node }, sql: `CASE WHEN ${sql} IS NOT NULL THEN ${list} END` };
}

/** Whether no element occurs twice in these elements and lists of them. */
export function allDifferent(parts: Lanes): string {
  const tablesOf = (lane: Lane): readonly Table[] => (lane.item ?? lane).tables ?? [];
  const differ = (one: Lane, other: Lane): string => {
    if (!tablesOf(one).some((table) => tablesOf(other).includes(table))) return "true";
    if (one.item) return other.item ? `NOT (${one.sql} && ${other.sql})` : differ(other, one);
    return other.item ? `${one.sql} <> ALL((${other.sql})::bigint[])` : `${one.sql} <> ${other.sql}`;
  };
  const isSet = ({ sql }: Lane): string => `cardinality(${sql}) = (SELECT count(DISTINCT id) FROM unnest(${sql}) id)`;
  return allOf([
    ...parts.filter((part) => part.item && !part.isSet).map(isSet),
    ...parts.flatMap((one, at) => parts.slice(at + 1).map((other) => differ(one, other))),
  ]);
}
