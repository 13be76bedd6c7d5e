import type { Value } from "../values/value.js";
import { ValueMap } from "../values/value-map.js";

/** @internal From a value to the ids that hold it. Most values have one holder, which is kept without a set. */
export class ValueIndex {
  private readonly holders = new ValueMap<number | Set<number>>();

  add(value: Value, id: number): void {
    if (value === null) return;
    const found = this.holders.get(value);
    if (found instanceof Set) found.add(id);
    else this.holders.set(value, found === undefined ? id : new Set([found, id]));
  }

  remove(value: Value, id: number): void {
    const found = this.holders.get(value);
    if (found instanceof Set && found.size > 1) found.delete(id);
    else this.holders.delete(value);
  }

  count(value: Value): number {
    const found = this.holders.get(value);
    return found instanceof Set ? found.size : Number(found !== undefined);
  }

  /** In ascending order. */
  find(value: Value): Int32Array {
    const found = this.holders.get(value);
    if (found instanceof Set) return Int32Array.from(found).sort();
    return found === undefined ? new Int32Array(0) : Int32Array.of(found);
  }
}
