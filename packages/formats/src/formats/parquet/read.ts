import { ElementFault } from "@minigql/graph/internal";
import type { SchemaTree } from "hyparquet";
import { type Cell, cellOf } from "../../cells/cell.js";
import { located, NotGraphData } from "../../faults.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import type { TableColumn } from "../../tables/columns.js";
import type { Row } from "../../tables/elements.js";
import { type Header, parseHeader } from "../../tables/header.js";
import { TableLoader } from "../../tables/table-loader.js";
import type { Part } from "../format.js";
import { ParquetFile } from "./file.js";
import { itemsOf, listValue, type Scalar, scalarOf } from "./values.js";

const SAMPLED_ROWS = 200;
/** The row numbers that pandas saves along. */
const PANDAS_INDEX = /^__index_level_\d+__$/;

/** A row whose values show as the cells of a CSV file. Its line is its number. */
class ParquetRow implements Row {
  line = 0;
  values: readonly unknown[] = [];
  readonly scalars: readonly Scalar[];
  readonly isList: readonly boolean[];

  constructor(columns: readonly SchemaTree[]) {
    this.scalars = columns.map((column) => scalarOf(itemsOf(column) ?? column.element));
    this.isList = columns.map((column) => itemsOf(column) !== undefined);
  }

  cell(column: number): Cell {
    const value = this.values[column];
    if (value === null || value === undefined) return "";
    const { spell } = this.scalars[column];
    return cellOf(this.isList[column] && Array.isArray(value) ? value.map(spell).join(";") : spell(value));
  }
}

async function headerOf(file: ParquetFile): Promise<Header> {
  const row = new ParquetRow(file.columns);
  const headings = file.columns.map(({ element }) => element.name.trim());
  let first: readonly (readonly unknown[])[] = [];
  // Only a column that may hold labels or directions is judged by its values.
  if (headings.some((heading) => /^(?:label|type)$/i.test(heading))) {
    for await (const rows of file.groups()) {
      first = rows.slice(0, SAMPLED_ROWS);
      break;
    }
  }
  const header = parseHeader(headings, (column) => {
    return first.map((values) => String(Object.assign(row, { values }).cell(column))).filter(Boolean);
  });
  if (header) return header;
  const hint = "name the columns `source` and `target` for edges, or one of them `id` for nodes";
  throw new NotGraphData(
    `the columns ${headings.map((heading) => `\`${heading}\``).join(", ")} name no id and no ends`,
    hint,
  );
}

async function load(source: Source, header: Header, loader: Loader): Promise<void> {
  const parquet = await ParquetFile.open(source);
  const file = source.name;
  const row = new ParquetRow(parquet.columns);
  const lists: { readonly name: string; readonly at: number }[] = [];
  const columns = header.columns.map((column, at): TableColumn => {
    const { attribute: name, role, type } = column;
    if (name === undefined || PANDAS_INDEX.test(name)) return { ...column, attribute: undefined };
    if (row.isList[at] && !role) {
      lists.push({ name, at });
      return { role: "ignored" };
    }
    if (parquet.columns[at].children.length > 0) {
      loader.warn(
        { code: "KeptAsText", message: `\`${name}\` is kept as JSON text, as an attribute cannot hold an object` },
        { file },
      );
    }
    return { ...column, type: type ?? { kind: row.scalars[at].kind } };
  });
  try {
    const table = new TableLoader(row, { ...header, columns }, loader, file);
    const elements = loader.graph.table(header.element);
    // Lists are stored first, and would otherwise come first among the attributes.
    const names = lists.length > 0 ? header.columns.flatMap(({ attribute }) => attribute ?? []) : [];
    for (const name of names) if (!PANDAS_INDEX.test(name)) elements.column(name);
    for await (const rows of parquet.groups()) {
      for (const values of rows) {
        row.values = values;
        row.line++;
        const id = table.addRow();
        for (const { name, at } of lists) elements.column(name).set(id, listValue(values[at], row.scalars[at]));
      }
    }
    table.store();
  } catch (error) {
    throw error instanceof ElementFault ? error : located(error, { file, line: row.line || undefined });
  }
}

/** The file is opened anew for its turn, so that the files of a folder are not all held at once. */
export async function openParquet(source: Source): Promise<Part> {
  const header = await headerOf(await ParquetFile.open(source));
  return { hasNodes: header.element === "node", load: (loader) => load(source, header, loader) };
}
