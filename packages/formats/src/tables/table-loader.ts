import type { Loader } from "../load/loader.js";
import type { Origins } from "../load/origins.js";
import type { TextAttribute } from "../load/text-attribute.js";
import { plainText } from "../write/text.js";
import { type Adder, edgeAdder, nodeAdder, type Row } from "./elements.js";
import { checkHeader, type Header } from "./header.js";
import { attributeNames, columnsWith } from "./naming.js";
import { parseRemainder, type Remainder } from "./remainder.js";
import type { OpenTable, TableStyle } from "./target.js";

interface AttributeColumn {
  readonly name: string;
  readonly column: number;
  readonly trim: boolean;
  readonly values: TextAttribute;
}

/** Turns the rows of one table into nodes or edges, whatever the file's syntax. */
export class TableLoader implements OpenTable {
  private readonly add: Adder;
  private readonly origins: Origins;
  private readonly attributes: readonly AttributeColumn[];
  private readonly remainderColumn: number;

  constructor(
    private readonly row: Row,
    private readonly header: Header,
    private readonly loader: Loader,
    file: string,
    { padded = false, decimalComma }: TableStyle = {},
  ) {
    checkHeader(header);
    const { element, columns } = header;
    this.add = (element === "node" ? nodeAdder : edgeAdder)(row, header, loader, file);
    this.origins = loader.originsIn(file, element);
    this.attributes = attributeNames(header).map(([name, column]) => {
      const { role, type } = columns[column];
      const values = loader.textAttribute(element, name, { type, decimalComma });
      return { name, column, trim: role === "key" || padded, values };
    });
    this.remainderColumn = columnsWith(header, "remainder")[0] ?? -1;
    // Exact values are stored first, and would otherwise change the order of the attributes.
    if (this.remainderColumn >= 0) for (const { name } of this.attributes) loader.graph.table(element).column(name);
  }

  addRow(): number {
    const { row, attributes } = this;
    const exact = this.remainderColumn < 0 ? "" : row.cell(this.remainderColumn);
    if (exact !== "") return this.addWith(parseRemainder(String(exact)));
    const id = this.add();
    this.origins.note(id, row.line);
    for (let at = 0; at < attributes.length; at++) {
      const { column, trim, values } = attributes[at];
      values.set(id, row.cell(column, trim));
    }
    return id;
  }

  /** Finds the columns' types, once every row is in. */
  store(): void {
    for (const { values } of this.attributes) values.store();
  }

  private addWith(remainder: Remainder): number {
    const { row, loader } = this;
    if (remainder.preamble) loader.adopt(remainder.preamble.schema, remainder.preamble.indexes);
    const id = this.add(remainder);
    this.origins.note(id, row.line);
    const exact = new Map(remainder.attributes);
    for (const { name, column, trim, values } of this.attributes) {
      const [cell, value] = [row.cell(column, trim), exact.get(name)];
      if (value !== undefined && (cell === "" || String(cell) === plainText(value))) continue;
      // A cell that was edited after the file was written counts over the exact value.
      exact.delete(name);
      values.set(id, cell);
    }
    for (const [name, value] of exact) loader.graph.table(this.header.element).column(name).set(id, value);
    return id;
  }
}
