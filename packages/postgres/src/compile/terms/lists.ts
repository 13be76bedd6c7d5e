import { unsupported } from "../refusal.js";
import {
  across,
  describe,
  given,
  joinShapes,
  type Lane,
  type Lanes,
  merged,
  retyped,
  shapeOf,
  sqlType,
  typeName,
} from "../sql/lanes.js";
import { itemLane, requireList } from "./items.js";

/** No array is longer, and twice this is still a 32-bit int. */
const LONGEST = 1_000_000_000;

/** An int as the 32-bit one that SQL counts items and characters in. */
export function narrowed({ sql }: Lane): string {
  return `(CASE WHEN ${sql} > ${LONGEST} THEN ${LONGEST} WHEN ${sql} < -${LONGEST} THEN -${LONGEST} ELSE ${sql} END)::integer`;
}

export function listOf(items: readonly Lanes[]): Lane {
  const lane = itemLane(merged(items, (sqls) => `ARRAY[${sqls.join(", ")}]`));
  const nulls = `ARRAY[${items.map(() => "NULL").join(", ")}]::boolean[]`;
  return { kind: "list", item: lane && shapeOf(lane), sql: lane?.sql ?? nulls, isPresent: true };
}

export function concatenated(left: Lane, right: Lane): Lane {
  const lists = [left, right].map((lane) => (lane.kind === "list" ? lane : listOf([[lane]])));
  const [first, second] = [retyped(lists[0], lists[1].item), retyped(lists[1], lists[0].item)];
  if (typeName(first) !== typeName(second)) throw unsupported("joining lists of different types");
  return { ...joinShapes(first, second), sql: given([left, right], `(${first.sql} || ${second.sql})`) };
}

/** How many items stand before a position, which counts from the end if it is negative. */
function offset(list: Lane, position: Lane): string {
  if (position.kind !== "int") throw unsupported(`an index that is ${describe(position)}`);
  return `(${narrowed(position)} + CASE WHEN ${position.sql} < 0 THEN cardinality(${list.sql}) ELSE 0 END)`;
}

export function itemAt(lists: Lanes, positions: Lanes): Lanes {
  return across([lists, positions], (list, position) => {
    requireList(list, "an item");
    return list.item ? { ...list.item, sql: `(${list.sql})[${offset(list, position)} + 1]` } : [];
  });
}

export function slice(args: readonly Lanes[]): Lanes {
  return across(args, (list, from, to) => {
    requireList(list, "a slice");
    return {
      ...shapeOf(list),
      sql: `((${list.sql})[${offset(list, from)} + 1:${offset(list, to)}])::${sqlType(list)}`,
    };
  });
}
