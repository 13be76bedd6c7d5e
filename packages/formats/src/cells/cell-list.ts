import { gather, IntList, NONE, type Value, type Vector, vectorOf } from "@minigql/graph/internal";
import type { Cell } from "./cell.js";

/** Past this many different texts a column hardly repeats itself, and looking for repeats costs more than it saves. */
const MOST_REMEMBERED = 1 << 14;
const UNSET = -1;

/** The cells of one attribute for a run of new elements, kept compactly until their type is known. */
export class CellList {
  /** The texts that are not held as numbers, mostly without repeats. */
  readonly texts: string[] = [];
  /** By element: a number cell itself, `UNSET`, or a text's position counted down from -2. */
  private readonly entries = new IntList();
  private readonly known = new Map<Cell, number>();

  constructor(readonly firstId: number) {}

  /** Ids must ascend. */
  set(id: number, cell: Cell): void {
    while (this.firstId + this.entries.length < id) this.entries.push(UNSET);
    this.entries.push(typeof cell === "number" ? cell : this.entryFor(cell));
  }

  /** Moves the number cells into `texts`, which stay in the order of the file. */
  spellOut(): void {
    const entries = this.entries.view();
    if (!entries.some((entry) => entry >= 0)) return;
    const texts = this.texts.splice(0);
    this.known.clear();
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      if (entry !== UNSET) entries[at] = this.entryFor(entry >= 0 ? entry : texts[-2 - entry]);
    }
  }

  /** The first element that has `texts[position]`. */
  holderOf(position: number): number {
    return this.firstId + this.entries.view().indexOf(-2 - position);
  }

  /** The cells as ints. There must be no texts. */
  asInts(): Vector {
    const entries = this.entries.view();
    const data = new Float64Array(entries.length);
    for (let at = 0; at < data.length; at++) data[at] = entries[at] === UNSET ? Number.NaN : entries[at];
    return { kind: "int", data };
  }

  /** The cells, once spelt out, with each text replaced by the value at its position. Given `texts`, as they are. */
  asValues(values: readonly Value[]): Vector {
    const positions = this.entries.view().map((entry) => (entry === UNSET ? NONE : -2 - entry));
    if (values === this.texts) return { kind: "string", data: positions, dictionary: this.texts };
    return gather(vectorOf(values), positions);
  }

  private entryFor(cell: Cell): number {
    let entry = this.known.get(cell);
    if (entry === undefined) {
      entry = -1 - this.texts.push(String(cell));
      if (this.known.size < MOST_REMEMBERED) this.known.set(cell, entry);
    }
    return entry;
  }
}
