import { Edge, Node, Path } from "@minigql/graph";
import { formatTable } from "../src/index.js";

const TAGS = {
  $int: (text) => BigInt(text),
  $float: (text) => Number(text),
  $node: ([id, labels, properties, key]) => new Node(Number(id), labels, properties, key),
  $edge: ([id, label, source, target, properties, undirected]) =>
    new Edge(Number(id), label, Number(source), Number(target), properties, undirected),
  $path: ([nodes, edges]) => new Path(nodes, edges),
};

/** JSON in which a whole number is an int, and `{"$node": …}` and its like stand for what JSON lacks. */
export function readValues(text) {
  return JSON.parse(text, (_, value) => {
    if (Number.isInteger(value)) return BigInt(value);
    const [tag] = value !== null && typeof value === "object" ? Object.keys(value) : [];
    return Object.hasOwn(TAGS, tag) ? TAGS[tag](value[tag]) : value;
  });
}

export async function textOf(table, format, options) {
  return [...(await formatTable(table, format, options))].join("");
}

export function columnOf(values) {
  return { columns: ["x"], rows: values.map((value) => [value]) };
}

export function range(length, make) {
  return Array.from({ length }, (_, index) => make(index));
}
