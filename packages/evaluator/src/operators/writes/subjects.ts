import { type EdgeRef, type NodeRef, type Vector, valuesOf } from "@minigql/graph/internal";
import { wrongKind } from "../../batches/vectors.js";
import { isElement } from "../../values/access.js";

/** The elements that a `set` or a `remove` changes. Null stands for none. */
export function subjectsOf(vector: Vector): (NodeRef | EdgeRef | null)[] {
  return valuesOf(vector).map((value) => {
    if (value === null || isElement(value)) return value;
    throw wrongKind("`set`", "a node or an edge", value);
  });
}
