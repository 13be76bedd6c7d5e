import { type ListValue, NONE, shortLivedInts, type Value, ValueMap, type Vector } from "@minigql/graph/internal";
import { isElement } from "./access.js";
import { contains, equals, isNumber } from "./equality.js";

const SHORTEST_HASHED = 16;
const SEARCHES_BEFORE_HASHING = 4;

/** Answers `in`, from a hash table once the same long list has been searched several times in a row. */
export class Membership {
  private list?: ListValue;
  private searches = 0;
  private items?: ValueMap<true>;
  private numbers?: { readonly list: ListValue; readonly members: ReadonlySet<number>; readonly otherwise: number };

  forget(): void {
    [this.list, this.items, this.numbers] = [undefined, undefined, undefined];
  }

  /** For unboxed numbers, where NaN is null. */
  testNumbers(list: ListValue, values: Float64Array): Vector {
    if (list !== this.numbers?.list) {
      const exact = list.filter((item) => isNumber(item) && equals(item, Number(item)));
      this.numbers = { list, members: new Set(exact.map(Number)), otherwise: list.includes(null) ? NONE : 0 };
    }
    const { members, otherwise } = this.numbers;
    const data = shortLivedInts(values.length);
    for (let row = 0; row < data.length && list.length > 0; row++)
      data[row] = Number.isNaN(values[row]) ? NONE : members.has(values[row]) ? 1 : otherwise;
    return { kind: "bool", data };
  }

  test(list: ListValue, value: Value): boolean | null {
    if (list !== this.list) [this.list, this.searches, this.items] = [list, 0, undefined];
    // A null or a NaN inside a value makes equality differ from identity.
    const isPlain = isElement(value) || (typeof value !== "object" && !Number.isNaN(value));
    if (!isPlain || list.length < SHORTEST_HASHED || ++this.searches <= SEARCHES_BEFORE_HASHING)
      return contains(list, value);
    if (!this.items) {
      this.items = new ValueMap();
      for (const item of list) this.items.set(item, true);
    }
    return this.items.get(value) ?? (this.items.get(null) ? null : false);
  }
}
