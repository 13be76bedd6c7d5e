import { isNumberVector, NONE, type Vector, valuesOf } from "@minigql/graph/internal";
import { sortOrder } from "../values/ordering.js";

export type RowOrder = (left: number, right: number) => number;

/** The order of `order by` among the rows of a vector. */
export function orderOf(vector: Vector): RowOrder {
  if (isNumberVector(vector)) {
    const { data } = vector;
    return (left, right) => {
      if (data[left] < data[right]) return -1;
      return data[left] > data[right] ? 1 : +Number.isNaN(data[left]) - +Number.isNaN(data[right]);
    };
  }
  if (vector.kind === "string") {
    const { data, dictionary } = vector;
    return (left, right) => {
      if (data[left] === data[right]) return 0;
      if (data[left] === NONE || data[right] === NONE) return data[left] === NONE ? 1 : -1;
      return dictionary[data[left]] < dictionary[data[right]] ? -1 : 1;
    };
  }
  const values = valuesOf(vector);
  return (left, right) => sortOrder(values[left], values[right]);
}

/** The first so many of the rows, in order. A heap holds the best so far, with the worst of them on top. */
export function firstRows(size: number, wanted: number, order: RowOrder): number[] {
  const stable: RowOrder = (left, right) => order(left, right) || left - right;
  const heap = Array.from({ length: 4 * wanted < size ? wanted : size }, (_, row) => row).sort(stable);
  if (heap.length === size || wanted === 0) return heap.slice(0, wanted);
  heap.reverse();
  for (let row = wanted; row < size; row++) {
    if (order(row, heap[0]) >= 0) continue;
    let at = 0;
    for (let child = 1; child < wanted; at = child, child = 2 * at + 1) {
      if (child + 1 < wanted && stable(heap[child + 1], heap[child]) > 0) child++;
      if (stable(heap[child], row) < 0) break;
      heap[at] = heap[child];
    }
    heap[at] = row;
  }
  return heap.sort(stable);
}
