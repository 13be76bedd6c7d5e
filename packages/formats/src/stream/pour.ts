import type { EdgeRow, EndRule, GraphSink, NodeRow } from "@minigql/graph/internal";
import { cellOf, memoized } from "../cells/cell.js";
import { inputError, type Warn } from "../faults.js";
import { ambiguousId, duplicateId, missingId, missingNode } from "../load/key-faults.js";
import type { Row } from "../tables/elements.js";
import { edgeNaming, isUndirected, type KnownNodes, nodeNaming } from "../tables/naming.js";
import { readText } from "../text/decode.js";
import { ColumnSurvey } from "./column-survey.js";
import type { SurveyedTable } from "./survey.js";

/** The survey has given the warnings. */
function ignore(): void {}

/** Hands on the rows that a piece of text has given before it reads the next. */
async function inBatches<Made>(
  { stream, source }: SurveyedTable,
  make: (row: Row) => Made,
  take: (rows: Made[]) => Promise<void>,
): Promise<void> {
  const rows: Made[] = [];
  await stream({
    warn: ignore,
    openTable: (row) => ({ addRow: () => rows.push(make(row)), store: ignore }),
    async *readText() {
      for await (const piece of readText(source, ignore)) {
        await take(rows.splice(0));
        yield piece;
      }
    },
  });
  await take(rows);
}

function pourNodes(table: SurveyedTable, sink: GraphSink): Promise<void> {
  const { space, key, ownKey, labelCell, labelsIn } = nodeNaming(table.header, table.file);
  const labelsOf = memoized(labelsIn);
  const nodeIn = (row: Row): NodeRow => {
    const name = key === undefined ? undefined : String(row.cell(key, true));
    if (name === "") throw missingId();
    const own = ownKey === undefined ? name : String(row.cell(ownKey)) || undefined;
    return { line: row.line, labels: labelsOf(labelCell(row)), name, key: own, values: table.valuesOf(row) };
  };
  return inBatches(table, nodeIn, (rows) => sink.addNodes({ ...table, space }, rows));
}

async function pourEdges(table: SurveyedTable, sink: GraphSink, nodes: KnownNodes): Promise<void> {
  const { header, file } = table;
  const { source, target, label, direction, spaces, impliesNodes, labelIn } = edgeNaming(header, file, nodes);
  const nameAt = (row: Row, column: number): string => {
    const name = String(row.cell(column, true));
    if (name === "") throw missingNode(column === source ? "source" : "target", name);
    return name;
  };
  const edgeIn = (row: Row): EdgeRow => ({
    line: row.line,
    label: labelIn(label < 0 ? "" : row.cell(label, true)),
    source: nameAt(row, source),
    target: nameAt(row, target),
    isUndirected: direction < 0 ? (header.undirected ?? false) : isUndirected(row.cell(direction, true)),
    values: table.valuesOf(row),
  });
  await inBatches(table, edgeIn, (rows) => sink.addEdges(table, rows));

  const ruleFor = (space: string | undefined): EndRule => ({
    space,
    label: space !== undefined && (impliesNodes || nodes.isKnown(space)) ? space : undefined,
  });
  const loose = await sink.joinEdges([ruleFor(spaces[0]), ruleFor(spaces[1])], impliesNodes);
  if (!loose) return;
  const { end, name, found } = loose;
  const space = spaces[end === "source" ? 0 : 1];
  throw inputError(found === 0 ? missingNode(end, name, space) : ambiguousId(end, name, found), loose);
}

async function pourImplied(sink: GraphSink, warn: Warn): Promise<void> {
  const ids = new ColumnSurvey("id");
  for await (const mentions of sink.impliedNodes())
    for (const { name, file, line } of mentions) ids.see(cellOf(name), file, line);
  await sink.addImpliedNodes(ids.name, ids.conclude(warn));
}

export async function pour(tables: readonly SurveyedTable[], sink: GraphSink, warn: Warn): Promise<void> {
  const nodeTables = tables.filter(({ header }) => header.element === "node");
  for (const table of nodeTables) await pourNodes(table, sink);
  const [first, second] = (await sink.findNamesakes()) ?? [];
  if (second) throw inputError(duplicateId(second.name, first), second);

  const spaces = nodeTables.map(({ header, file }) => nodeNaming(header, file).space);
  const isKnown = (name: string): boolean => spaces.includes(name) || sink.hasLabel(name);
  for (const table of tables.filter(({ header }) => header.element === "edge"))
    await pourEdges(table, sink, { hasDefinitions: nodeTables.length > 0, isKnown });
  await pourImplied(sink, warn);
}
