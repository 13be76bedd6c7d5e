import { type ListValue, type Value, ValueMap } from "@minigql/graph";
import { isElement } from "./access.js";
import { contains } from "./equality.js";

const SHORTEST_HASHED = 16;
const SEARCHES_BEFORE_HASHING = 4;

/** Answers `in`, from a hash table once the same long list has been searched several times in a row. */
export class Membership {
  private list?: ListValue;
  private searches = 0;
  private items?: ValueMap<true>;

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
