import { EdgeRef, isList, isMap, NodeRef, PathRef, type Value } from "./value.js";

/** An int as the float that equals it, if there is one. */
function asNumber(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) || BigInt(number) === value ? number : value;
}

function identityOf(value: Value): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number" && Number.isInteger(value)) return String(BigInt(value));
  if (value === null || typeof value !== "object") return String(value);
  if (isList(value)) return `[${value.map(identityOf).join()}]`;
  if (isMap(value)) {
    const entries = [...value].map(([key, item]) => `${JSON.stringify(key)}:${identityOf(item)}`);
    return `{${entries.sort().join()}}`;
  }
  if (value instanceof PathRef) return `<${value.nodes[0]};${value.edges.join()}>`;
  return value instanceof NodeRef || value instanceof EdgeRef ? `${value.kind}${value.id}` : `${value.kind}(${value})`;
}

/** A map whose keys are values, told apart as grouping does: `1` is `1.0`, null is null and NaN is NaN. */
export class ValueMap<Item> {
  private readonly primitives = new Map<unknown, Item>();
  private readonly objects = new Map<unknown, Item>();

  get size(): number {
    return this.primitives.size + this.objects.size;
  }

  get(key: Value): Item | undefined {
    return this.tableFor(key).get(hashKey(key));
  }

  set(key: Value, item: Item): void {
    this.tableFor(key).set(hashKey(key), item);
  }

  delete(key: Value): void {
    this.tableFor(key).delete(hashKey(key));
  }

  private tableFor(key: Value): Map<unknown, Item> {
    return typeof key === "object" ? this.objects : this.primitives;
  }
}

function hashKey(key: Value): unknown {
  if (typeof key === "bigint") return asNumber(key);
  return typeof key === "object" ? identityOf(key) : key;
}
