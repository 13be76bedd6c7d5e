import { Edge, Node, Path, type ResultValue, TemporalValue } from "@minigql/graph";

export function isElement(value: ResultValue): value is Node | Edge {
  return value instanceof Node || value instanceof Edge;
}

/** The name that the language gives to the type of a value. */
export function kindName(value: NonNullable<ResultValue>): string {
  if (typeof value === "string") return "string";
  if (typeof value === "bigint") return "int";
  if (typeof value === "number") return "float";
  if (typeof value === "boolean") return "bool";
  if (value instanceof TemporalValue) return value.kind;
  if (value instanceof Node) return "node";
  if (value instanceof Edge) return "edge";
  if (value instanceof Path) return "path";
  return Array.isArray(value) ? "list" : "map";
}
