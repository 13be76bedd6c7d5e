import { Fault } from "@minigql/diagnostics";
import {
  EdgeRef,
  type Graph,
  isList,
  isMap,
  type MapValue,
  NodeRef,
  TemporalValue,
  temporalField,
  type Value,
} from "@minigql/graph/internal";
import { describeValue, wrongKind } from "../batches/vectors.js";

export function isElement(value: Value): value is NodeRef | EdgeRef {
  return value instanceof NodeRef || value instanceof EdgeRef;
}

export function attributeOf(subject: Value, name: string, graph: Graph): Value {
  if (subject === null) return null;
  if (isMap(subject)) return subject.get(name) ?? null;
  if (subject instanceof TemporalValue) return temporalField(subject, name);
  if (!isElement(subject))
    throw new Fault("InvalidArgumentType", `${describeValue(subject)} has no attribute \`${name}\``);
  const table = graph.table(subject.kind);
  if (!table.exists(subject.id)) table.require(subject.id, `read \`${name}\` of`);
  return table.get(subject.id, name);
}

/** A map as it is, or the attributes of a node or an edge. `role` names what needs them. */
export function entriesOf(subject: Value, role: string, graph: Graph): MapValue {
  if (isMap(subject)) return subject;
  if (!isElement(subject)) throw wrongKind(role, "a map, a node or an edge", subject);
  const table = graph.table(subject.kind);
  table.require(subject.id, "read the attributes of");
  return table.attributesOf(subject.id);
}

function position(index: Value): number {
  if (typeof index !== "bigint") throw wrongKind("a list's index", "an int", index);
  return Number(index);
}

export function itemOf(subject: Value, index: Value, graph: Graph): Value {
  if (subject === null || index === null) return null;
  if (isList(subject)) return subject.at(position(index)) ?? null;
  if (!isMap(subject) && !isElement(subject)) throw wrongKind("`[ ]`", "a list, a map, a node or an edge", subject);
  if (typeof index === "string") return attributeOf(subject, index, graph);
  throw new Fault("MapElementAccessByNonString", `a key is a string, but found ${describeValue(index)}`);
}

export function sliceOf(list: Value, from: Value, to: Value): Value {
  if (list === null || from === null || to === null) return null;
  if (!isList(list)) throw wrongKind("`[..]`", "a list", list);
  return list.slice(position(from), position(to));
}
