import { printable } from "@minigql/diagnostics/internal";
import type { Measure } from "../../text/measure.js";
import { wrap } from "../../text/wrap.js";
import { isNumeric, type Row, type Table } from "../table.js";
import { type Field, fieldsOf, type Tone } from "./fields.js";

/** Text at a distance from the left edge of its column. */
export interface Run {
  readonly offset: number;
  readonly text: string;
  readonly tone: Tone;
}

export type Line = readonly Run[];

type Alignment = "left" | "right";

const FIELD_GAP = 2;
/** How far the later lines of a node stand in from its heading. */
const INDENT = 2;
/** One very long attribute must not push the next one aside in every row. */
const WIDEST_SLOT = 64;
const NARROWEST = { text: 12, element: 22 } as const;
/** Widths in a PDF are fractions, whose sums differ in the last digits. */
const ROUNDING = 1e-6;

/** Measures the cells of one column, and then breaks them into lines. The terminal and PDF tables share it. */
export class Column {
  /** The width at which no cell wraps. */
  readonly natural: number;
  /** The least width at which it still reads well. */
  readonly narrowest: number;
  readonly name: string;
  private readonly alignment: Alignment;
  /** The room kept for the fields with each caption. */
  private readonly slots = new Map<string, number>();

  constructor(
    { columns, rows }: Table,
    readonly index: number,
    readonly kind: string,
    private readonly measure: Measure,
  ) {
    this.name = printable(columns[index]);
    this.alignment = isNumeric(kind) ? "right" : "left";
    let widest = 0;
    let hasAttributes = false;
    for (const row of rows) {
      const fields = fieldsOf(row[index], kind);
      if (fields.length === 1) widest = Math.max(widest, this.widthOf(fields[0]));
      else for (const field of fields) this.slots.set(field.caption, this.slotOf(field));
      hasAttributes ||= fields.length > 1;
    }
    // Only now are the slots known, on which the width of a cell with attributes depends.
    for (const row of hasAttributes ? rows : []) widest = Math.max(widest, this.span(fieldsOf(row[index], kind)));
    this.natural = Math.max(1, widest, measure(this.name), measure(kind));
    const comfortable = Math.max(hasAttributes ? NARROWEST.element : NARROWEST.text, this.isUnbreakable ? widest : 0);
    this.narrowest = Math.min(this.natural, Math.max(comfortable, measure(kind)));
  }

  heading(width: number): Generator<Line> {
    return this.flow([{ caption: "", text: this.name, tone: "strong" }], width, this.alignment);
  }

  /** The name, to stand beside a value rather than above it. */
  caption(width: number): Generator<Line> {
    return this.flow([{ caption: "", text: this.name, tone: "strong" }], width, "left");
  }

  subheading(width: number): Generator<Line> {
    return this.flow([{ caption: "", text: this.kind, tone: "faint" }], width, this.alignment);
  }

  cell(row: Row, width: number, alignment: Alignment = this.alignment): Generator<Line> {
    return this.flow(fieldsOf(row[this.index], this.kind), width, alignment);
  }

  private get isUnbreakable(): boolean {
    return isNumeric(this.kind) || /date|time/.test(this.kind);
  }

  private widthOf({ caption, text }: Field): number {
    return this.measure(caption) + this.measure(text);
  }

  private slotOf(field: Field): number {
    return Math.max(this.slots.get(field.caption) ?? 0, Math.min(this.widthOf(field), WIDEST_SLOT));
  }

  private roomFor(field: Field): number {
    return Math.max(this.slots.get(field.caption) ?? 0, this.widthOf(field));
  }

  private span(fields: readonly Field[]): number {
    return fields.reduce((total, field) => total + this.roomFor(field) + FIELD_GAP, -FIELD_GAP);
  }

  private *flow(fields: readonly Field[], width: number, alignment: Alignment): Generator<Line> {
    let line: Run[] = [];
    let offset = 0;
    for (const field of fields) {
      const room = this.roomFor(field);
      if (line.length > 0 && offset + room > width + ROUNDING) {
        yield line;
        [line, offset] = [[], INDENT];
      }
      if (offset + this.widthOf(field) > width + ROUNDING) {
        yield* this.wrapped(field, offset, width);
        offset = INDENT;
        continue;
      }
      if (field.caption !== "") line.push({ offset, text: field.caption, tone: "faint" });
      const start = alignment === "right" ? width - this.widthOf(field) : offset + this.measure(field.caption);
      line.push({ offset: start, text: field.text, tone: field.tone });
      offset += room + FIELD_GAP;
    }
    if (line.length > 0) yield line;
  }

  /** A field that is too long for a line. Its text hangs beside the caption if that leaves it half the room. */
  private *wrapped({ caption, text, tone }: Field, offset: number, width: number): Generator<Line> {
    const hangs = this.measure(caption) <= (width - offset) / 2;
    const start = hangs ? offset + this.measure(caption) : offset;
    let lead: Line = hangs ? [{ offset, text: caption, tone: "faint" }] : [];
    for (const part of wrap(hangs ? text : caption + text, width - start, this.measure)) {
      yield [...lead, { offset: start, text: part, tone }];
      lead = [];
    }
  }
}
