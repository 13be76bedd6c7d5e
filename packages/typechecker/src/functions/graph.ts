import { ANY, EDGE, endOf, INT, listOf, MAP, NODE, orNull, STRING, type Type } from "../types/type.js";
import { required, type Signatures } from "./signature.js";

const runtimeCode = "InvalidArgumentValue";
const OF_NODE = { parameters: [required("node", ["node"])], runtimeCode } as const;
const OF_EDGE = { parameters: [required("edge", ["edge"])], runtimeCode } as const;
const OF_PATH = { parameters: [required("path", ["path"])], runtimeCode } as const;
const OF_ELEMENT = { parameters: [required("element", ["node", "edge"])], runtimeCode } as const;
const OF_ENTRIES = { parameters: [required("owner", ["node", "edge", "map"])], runtimeCode } as const;

export const GRAPH_FUNCTIONS = {
  id: {
    ...OF_ELEMENT,
    returns: INT,
    summary: "The id. Nodes and edges are each numbered from 0, in order of creation.",
    example: "id(b)",
    result: "1",
  },
  elementId: {
    ...OF_ELEMENT,
    returns: STRING,
    summary: "An id that no other node or edge has.",
    example: "elementId(r)",
    result: '"edge:0"',
  },
  key: {
    ...OF_NODE,
    returns: orNull(STRING),
    summary: "The name that a graph file gave the node, or null if it has none.",
    example: "key(a)",
    result: "null",
  },
  labels: {
    ...OF_NODE,
    returns: listOf(STRING),
    summary: "The node's labels.",
    example: "labels(a)",
    result: '["Person"]',
  },
  type: { ...OF_EDGE, returns: STRING, summary: "The edge's label.", example: "type(r)", result: '"KNOWS"' },
  keys: {
    ...OF_ENTRIES,
    returns: listOf(STRING),
    summary: "The names of the attributes that are set, or of a map's entries.",
    example: "keys(r)",
    result: '["since"]',
  },
  properties: {
    ...OF_ENTRIES,
    returns: MAP,
    summary: "The attributes that are set, as a map.",
    example: "properties(a)",
    result: '{name: "Ada"}',
  },
  startNode: {
    ...OF_EDGE,
    returns: ([edge]: readonly Type[]): Type => endOf(edge, "source"),
    summary: "The edge's source.",
    example: "startNode(r)",
    result: "a",
  },
  endNode: {
    ...OF_EDGE,
    returns: ([edge]: readonly Type[]): Type => endOf(edge, "target"),
    summary: "The edge's target.",
    example: "endNode(r)",
    result: "b",
  },
  nodes: {
    ...OF_PATH,
    returns: ([path]: readonly Type[]): Type => listOf(path.kind === "path" ? path.node : NODE),
    summary: "The path's nodes, in order.",
    example: "nodes(p)",
    result: "[a, b]",
  },
  relationships: {
    ...OF_PATH,
    returns: ([path]: readonly Type[]): Type => listOf(path.kind === "path" ? path.edge : EDGE),
    summary: "The path's edges, in order.",
    example: "relationships(p)",
    result: "[r]",
  },
  length: { ...OF_PATH, returns: INT, summary: "The number of edges in the path.", example: "length(p)", result: "1" },
  cost: {
    ...OF_PATH,
    returns: ([path]: readonly Type[]): Type => (path.kind === "path" && path.cost) || ANY,
    summary: "The total cost of a path that was matched with `cheapest`.",
    example: "collect { match q = cheapest (a) -[e: KNOWS cost e.since]-> (b) return cost(q) }",
    result: "[2020]",
  },
} as const satisfies Signatures;
