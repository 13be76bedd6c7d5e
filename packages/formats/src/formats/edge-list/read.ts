import { Fault } from "@minigql/diagnostics";
import { NeedsMemory, plural } from "../../faults.js";
import { JsonAttributes } from "../../json/attributes.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import type { OpenTable, TableTarget } from "../../tables/target.js";
import { eachLine } from "../../text/lines.js";
import { LineCells } from "./cells.js";
import { parseDictionary } from "./dictionary.js";
import type { Layout } from "./layout.js";
import { Matrix } from "./matrix.js";

/** Who takes what a file has beyond a table. */
interface Extras {
  openMatrix(sizeRow: LineCells): Matrix;
  addDictionary(edge: number, dictionary: string, line: number): void;
}

async function readRows(source: Source, layout: Layout, target: TableTarget, extras: Extras): Promise<void> {
  const { header, delimiter, isRagged } = layout;
  const row = new LineCells(delimiter);
  const { length: width } = header.columns;
  let table: OpenTable | undefined;
  let matrix: Matrix | undefined;
  await eachLine(source.name, target.readText(source), (text, start, end, line) => {
    row.read(text, start, end, line);
    if (row.width === 0) return;
    if (!table) {
      table = target.openTable(row, header, source.name);
      if (layout.matrix) matrix = extras.openMatrix(row);
      if (layout.matrix || layout.hasHeadings) return;
    }
    // With a delimiter, an empty last cell shows; between blanks, a short row has lost one of its cells.
    if (row.width > width || row.width < (isRagged || delimiter !== " " ? 2 : width)) {
      throw new Fault("RaggedRow", `this row has ${plural(row.width, "cell")}, but should have ${width}`);
    }
    matrix?.count(row);
    const edge = table.addRow();
    if (row.dictionary !== undefined) extras.addDictionary(edge, row.dictionary, line);
  });
  matrix?.finish();
  table?.store();
}

export async function readEdgeList(source: Source, layout: Layout, loader: Loader): Promise<void> {
  const dictionaries = new JsonAttributes(loader, source.name);
  await readRows(source, layout, loader, {
    openMatrix: (sizeRow) => new Matrix(sizeRow, layout, loader, source.name),
    addDictionary: (edge, dictionary, line) => dictionaries.setAll("edge", edge, parseDictionary(dictionary), line),
  });
  dictionaries.finish();
}

export function streamEdgeList(source: Source, layout: Layout, target: TableTarget): Promise<void> {
  const refuse = (): never => {
    throw new NeedsMemory();
  };
  return readRows(source, layout, target, { openMatrix: refuse, addDictionary: refuse });
}
