import { type Cells, count, graphDiagram, type Table, tableCells } from "@minigql/display/internal";
import { Edge, Node, Path, type ResultValue } from "@minigql/graph";

const LONGEST_CELL = 1000;

function clip(cell: string | null): string | null {
  if (cell === null || cell.length <= LONGEST_CELL) return cell;
  const start = cell.slice(0, LONGEST_CELL).replace(/\p{Cs}$/u, "");
  return `${start}… (and ${count(cell.length - start.length, "more character")})`;
}

/** The cells, with none so long that it would stall the page. */
export function clipped({ columns, rows }: Cells): Cells {
  return { columns, rows: rows.map((row) => row.map(clip)) };
}

function nameOf(value: ResultValue): string | undefined {
  if (value instanceof Node) return graphDiagram({ nodes: [value], edges: [] }).cards[0].caption;
  if (value instanceof Edge) return `${value.label} #${value.id}`;
  return value instanceof Path ? value.nodes.map(nameOf).join(" – ") : undefined;
}

function briefly(value: ResultValue): string | undefined {
  if (!Array.isArray(value)) return nameOf(value);
  const names = value.map(nameOf);
  return names.includes(undefined) ? undefined : `[${names.join(", ")}]`;
}

/** Cells for beside a drawing: a node goes by its caption there, without its attributes. */
export function briefCells(table: Table): Cells {
  const { columns, rows } = tableCells(table);
  return {
    columns,
    rows: rows.map((row, index) => row.map((cell, column) => briefly(table.rows[index][column]) ?? cell)),
  };
}
