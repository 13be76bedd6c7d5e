import type { Value } from "@minigql/graph";
import { NeedsMemory, type Warn } from "../faults.js";
import type { Part } from "../formats/format.js";
import type { Source } from "../sources/source.js";
import type { Row } from "../tables/elements.js";
import { checkHeader, type Header } from "../tables/header.js";
import { attributeNames, columnsWith } from "../tables/naming.js";
import type { OpenTable, TableStyle } from "../tables/target.js";
import { readText } from "../text/decode.js";
import { ColumnSurvey } from "./column-survey.js";

/** A table that has been read once, so that the types of its columns are known. */
export interface SurveyedTable {
  readonly file: string;
  /** To be read the second time. */
  readonly source: Source;
  readonly header: Header;
  readonly attributes: readonly string[];
  readonly stream: NonNullable<Part["stream"]>;
  valuesOf(row: Row): Value[];
}

/** There is no table if the file has no line. */
export async function survey({ stream }: Part, source: Source, warn: Warn): Promise<SurveyedTable | undefined> {
  if (!stream) throw new NeedsMemory();
  const file = source.name;
  let table: SurveyedTable | undefined;
  const openTable = (row: Row, header: Header, _: string, { padded, decimalComma }: TableStyle = {}): OpenTable => {
    checkHeader(header);
    if (columnsWith(header, "remainder").length > 0) throw new NeedsMemory();
    const columns = attributeNames(header).map(([name, at]) => {
      const { role, type } = header.columns[at];
      return { at, trim: role === "key" || padded, cells: new ColumnSurvey(name, { type, decimalComma }) };
    });
    let count = 0;
    return {
      addRow() {
        for (const { at, trim, cells } of columns) cells.see(row.cell(at, trim), file, row.line);
        return count++;
      },
      store() {
        const filled = columns.filter(({ cells }) => !cells.isEmpty);
        const readers = filled.map(({ cells }) => cells.conclude(warn));
        const valuesOf = (current: Row): Value[] =>
          filled.map(({ at, trim }, place) => readers[place](current.cell(at, trim)));
        table = { file, source, header, attributes: filled.map(({ cells }) => cells.name), stream, valuesOf };
      },
    };
  };
  await stream({ warn, openTable, readText: (own) => readText(own, (problem) => warn(problem, { file })) });
  return table;
}
