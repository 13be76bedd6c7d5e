import type { Kind } from "./checks/rules.js";
import type { GraphValue } from "./machines/intersection.js";
import type { Pattern } from "./syntax/tree.js";
import { type Item, isTuple } from "./values/item.js";

/** A value that is ready, or that has to wait for a file or a long search. */
export type Eventually<Result> = Result | Promise<Result>;

export interface FunctionValue {
  readonly kind: "function";
  readonly pattern: Pattern;
  /** Binds the pattern's names for `result`, if the item fits. */
  bind(item: Item): boolean;
  result(): Eventually<Value>;
}

export type Value = Item | GraphValue | FunctionValue;

export function kindOf(value: Value): Kind {
  if (typeof value === "boolean") return "Bool";
  if (typeof value === "string") return "String";
  if (typeof value !== "object") return "Int";
  if (isTuple(value)) return "Tuple";
  if (!("kind" in value)) return "Set";
  return value.kind === "function" ? "Function" : "Graph";
}
