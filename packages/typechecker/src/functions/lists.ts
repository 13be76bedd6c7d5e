import { BOOL, elementOf, INT, listOf, orNull, type Type } from "../types/type.js";
import { likeFirst, optional, required, type Signatures } from "./signature.js";

const LIST = required("list", ["list"]);
const SEQUENCE = required("sequence", ["list", "string"]);
const PICKING = { parameters: [LIST], returns: ([list]: readonly Type[]): Type => orNull(elementOf(list)) } as const;

export const LIST_FUNCTIONS = {
  size: {
    parameters: [SEQUENCE],
    returns: INT,
    summary: "The number of items or characters.",
    example: "size([4, 5, 6])",
    result: "3",
  },
  isEmpty: {
    parameters: [required("collection", ["list", "string", "map"])],
    returns: BOOL,
    summary: "Whether there are no items, characters or entries.",
    example: "isEmpty([])",
    result: "true",
  },
  head: { ...PICKING, summary: "The first item, or null if there is none.", example: "head([4, 5, 6])", result: "4" },
  last: { ...PICKING, summary: "The last item, or null if there is none.", example: "last([4, 5, 6])", result: "6" },
  tail: {
    parameters: [LIST],
    returns: likeFirst,
    summary: "All but the first item.",
    example: "tail([4, 5, 6])",
    result: "[5, 6]",
  },
  reverse: {
    parameters: [SEQUENCE],
    returns: likeFirst,
    summary: "The items or characters, last first.",
    example: "reverse([4, 5, 6])",
    result: "[6, 5, 4]",
  },
  range: {
    parameters: [required("first", ["int"]), required("last", ["int"]), optional("step", ["int"])],
    returns: listOf(INT),
    summary: "The ints from `first` to `last`, both included, in steps of 1 or `step`.",
    example: "range(10, 0, -5)",
    result: "[10, 5, 0]",
  },
} as const satisfies Signatures;
