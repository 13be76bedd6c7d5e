import type { FieldType } from "./syntax.js";

type Element = "node" | "edge";
type Names = readonly string[];

/** Which fields each element has, and in what order. A graph cannot tell, as it holds a null as it does an absent field. */
export class Layout {
  private readonly shapes: Names[] = [[]];
  /** By id, a place in `shapes`. */
  private readonly codes: Record<Element, Int32Array> = { node: new Int32Array(0), edge: new Int32Array(0) };
  /** For a list of fields: what each shape becomes when it gains them. */
  private readonly gains = new WeakMap<Names, number[]>();

  constructor(readonly types: Map<string, FieldType> = new Map()) {}

  /** Elements that gained their fields alike share the list. */
  fieldsOf(element: Element, id: number): Names {
    return this.shapes[this.codes[element][id] ?? 0];
  }

  /** Gives an element those of the fields that it lacks. Pass the same list for many elements, and they share the work. */
  add(element: Element, id: number, fields: Names): void {
    if (id >= this.codes[element].length) {
      const larger = new Int32Array(2 * id + 1);
      larger.set(this.codes[element]);
      this.codes[element] = larger;
    }
    let gains = this.gains.get(fields);
    if (!gains) {
      gains = [];
      this.gains.set(fields, gains);
    }
    const codes = this.codes[element];
    gains[codes[id]] ??= this.shapes.push([...new Set([...this.shapes[codes[id]], ...fields])]) - 1;
    codes[id] = gains[codes[id]];
  }
}
