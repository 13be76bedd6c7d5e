import { eitherGroups, groupsOf } from "./label-groups.js";
import { ANY, isNumeric, listOf, MAP, NEVER, NUMBER, nullableWith, orNull, type Type, withoutNull } from "./type.js";

type Of<Kind extends Type["kind"]> = Type & { kind: Kind };

function joinMaps(left: Of<"map">, right: Of<"map">): Type {
  if (left.values && right.values) return { kind: "map", values: join(left.values, right.values) };
  const [first, second] = [left.fields, right.fields];
  if (!first || first.size !== second?.size || ![...first.keys()].every((key) => second.has(key))) return MAP;
  return {
    kind: "map",
    fields: new Map(Array.from(first, ([key, type]) => [key, join(type, second.get(key) ?? ANY)])),
  };
}

function joinElements(left: Of<"node" | "edge">, right: Of<"node" | "edge">): Type {
  const labels = left.labels && right.labels && [...new Set([...left.labels, ...right.labels])];
  const pairs =
    left.joins && right.joins && [...left.joins, ...right.joins].map(({ source, target }) => ({ source, target }));
  const joins = pairs && [...new Map(pairs.map((pair) => [JSON.stringify([pair.source, pair.target]), pair])).values()];
  const groups = labels && (left.groups ?? right.groups) && eitherGroups([groupsOf(left), groupsOf(right)]);
  const wider = [left, right].flatMap((type) => type.narrowedFrom ?? type.labels ?? []);
  const narrowedFrom = labels && (left.narrowedFrom ?? right.narrowedFrom) && [...new Set(wider)];
  return { kind: left.kind, labels, groups, joins, narrowedFrom };
}

function joinShapes(left: Type, right: Type): Type {
  if (left.kind === "invalid" || right.kind === "never" || left === right) return left;
  if (right.kind === "invalid" || left.kind === "never") return right;
  if (left.kind !== right.kind) return isNumeric(left) && isNumeric(right) ? NUMBER : ANY;
  if (left.kind === "list" && right.kind === "list") return listOf(join(left.element, right.element));
  if (left.kind === "map" && right.kind === "map") return joinMaps(left, right);
  if (left.kind === "path" && right.kind === "path") {
    const cost = left.cost && right.cost ? join(left.cost, right.cost) : (left.cost ?? right.cost);
    return {
      kind: "path",
      node: join(left.node, right.node),
      edge: join(left.edge, right.edge),
      cost: left.cost && right.cost ? cost : cost && orNull(cost),
    };
  }
  return left.kind === "node" || left.kind === "edge" ? joinElements(left, right as typeof left) : left;
}

/** The narrowest type that holds the values of both. */
export function join(left: Type, right: Type): Type {
  return nullableWith(joinShapes(withoutNull(left), withoutNull(right)), [left, right]);
}

export function joinAll(types: readonly Type[]): Type {
  return types.reduce(join, NEVER);
}
