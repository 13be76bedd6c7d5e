import { Fault } from "@minigql/diagnostics";
import { plural } from "../faults.js";
import { JsonAttributes } from "../json/attributes.js";
import { type JsonObject, JsonParser } from "../json/parser.js";
import { asObject } from "../json/shapes.js";
import type { Loader } from "../load/loader.js";
import type { Source } from "../source.js";
import { TableLoader } from "../tables/table-loader.js";
import { eachLine } from "../text/lines.js";
import { LineCells } from "./cells.js";
import type { Layout } from "./layout.js";
import { Matrix } from "./matrix.js";

const PYTHON_TOKEN = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|\bnp\.\w+\(([^()]*)\)|\b[A-Za-z]+\b|[()]/g;
const JSON_TOKENS: ReadonlyMap<string, string> = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
  ["nan", "NaN"],
  ["inf", "Infinity"],
  ["(", "["],
  [")", "]"],
]);

function asJson(python: string): string {
  return python.replace(PYTHON_TOKEN, (token, quoted?: string, wrapped?: string) => {
    if (wrapped !== undefined) return asJson(wrapped);
    if (quoted === undefined) return JSON_TOKENS.get(token) ?? token;
    return `"${quoted.replace(/\\.|"/g, (part) => ({ '"': '\\"', "\\'": "'", "\\x": "\\u00" })[part] ?? part)}"`;
  });
}

function parseDictionary(python: string): JsonObject {
  return asObject(JsonParser.parse(asJson(python)), "an edge's data");
}

export async function readEdgeList(source: Source, layout: Layout, loader: Loader): Promise<void> {
  const { header, delimiter, isRagged } = layout;
  const file = source.name;
  const row = new LineCells(delimiter);
  const { length: width } = header.columns;
  const dictionaries = new JsonAttributes(loader, file);
  let table: TableLoader | undefined;
  let matrix: Matrix | undefined;
  await eachLine(file, loader.readText(source), (text, start, end, line) => {
    row.read(text, start, end, line);
    if (row.width === 0) return;
    if (!table) {
      table = new TableLoader(row, header, loader, file);
      if (layout.matrix) matrix = new Matrix(row, layout, loader, file);
      if (layout.matrix || layout.hasHeadings) return;
    }
    // With a delimiter, an empty last cell shows; between blanks, a short row has lost one of its cells.
    if (row.width > width || row.width < (isRagged || delimiter !== " " ? 2 : width)) {
      throw new Fault("RaggedRow", `this row has ${plural(row.width, "cell")}, but should have ${width}`);
    }
    matrix?.count(row);
    const edge = table.addRow();
    if (row.dictionary !== undefined) dictionaries.setAll("edge", edge, parseDictionary(row.dictionary), line);
  });
  matrix?.finish();
  table?.store();
  dictionaries.finish();
}
