import { Fault } from "@minigql/diagnostics";
import { formatFloat, type IntegerMode, isList, isMap, kindOf, type Value } from "@minigql/graph/internal";
import { inputError } from "../api/input-error.js";
import type { GraphObjects } from "../files/inputs.js";
import { fromJavaScript } from "../values/from-javascript.js";
import { withoutGraphology } from "./graphology.js";
import { isObject, type Members } from "./members.js";

const CHUNK_LENGTH = 1 << 16;
const ID_MEMBERS: readonly string[] = ["id", "source", "target", "from", "to"];

function encode(value: Value): string {
  if (isList(value)) return `[${value.map(encode).join()}]`;
  if (isMap(value)) return `{${[...value].map(([name, item]) => `${JSON.stringify(name)}:${encode(item)}`).join()}}`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number" && Number.isFinite(value)) return formatFloat(value);
  const isTagged = typeof value === "number" || (typeof value === "object" && value !== null);
  return isTagged ? `{"$${kindOf(value)}":"${value}"}` : String(value);
}

/** Whether a node is as a query or `subgraph` gives it, so that its id says only where edges end. */
function isCopiedNode(node: unknown): boolean {
  return isObject(node) && typeof node.id === "number" && Array.isArray(node.labels) && isObject(node.properties);
}

function isFloat(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isFloat) : typeof value === "number" && !Number.isInteger(value);
}

/** JavaScript cannot tell `2.0` from `2`, so one fraction makes a property a float for all with the same labels. */
function propertyReader(elements: readonly unknown[], integers: IntegerMode): (element: Members) => Value {
  const identity = ({ labels, label }: Members, name: string): string => `${labels ?? label}\0${name}`;
  const entriesOf = ({ properties }: Members): [string, unknown][] => Object.entries(properties ?? {});
  const floats = new Set<string>();
  for (const element of elements.filter(isObject)) {
    for (const [name, value] of entriesOf(element)) if (isFloat(value)) floats.add(identity(element, name));
  }
  return (element) =>
    new Map(
      entriesOf(element).map(([name, value]) => [
        name,
        fromJavaScript(value, floats.has(identity(element, name)) ? "bigint" : integers),
      ]),
    );
}

/** Our own files give each edge a label, and no id. */
function asOwnEdge(edge: unknown): unknown {
  if (!isObject(edge)) return edge;
  const { id: _, ...members } = edge;
  if (members.label !== undefined) return members;
  const { type = "edge", ...others } = members;
  return { ...others, label: type };
}

function elementEncoder(
  elements: readonly unknown[],
  isCopy: boolean,
  integers: IntegerMode,
): (item: unknown) => string {
  const propertiesOf = isCopy ? propertyReader(elements, integers) : undefined;
  return (element) => {
    if (!isObject(element)) return encode(fromJavaScript(element, integers));
    const member = (name: string): Value =>
      propertiesOf && name === "properties"
        ? propertiesOf(element)
        : fromJavaScript(element[name], ID_MEMBERS.includes(name) ? "number" : integers);
    const given = Object.keys(element).filter((name) => element[name] !== undefined);
    return encode(new Map(given.map((name) => [name, member(name)])));
  };
}

function* arrayText(
  name: string,
  elements: readonly unknown[],
  encodeOne: (item: unknown) => string,
): Iterable<string> {
  let chunk = `"${name}":[`;
  for (const [at, element] of elements.entries()) {
    try {
      chunk += `${at === 0 ? "" : ",\n"}${encodeOne(element)}`;
    } catch (error) {
      throw error instanceof Fault ? inputError(error.code, `\`${name}[${at}]\` ${error.message}`, error.hint) : error;
    }
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield `${chunk}]`;
}

/** The objects as a JSON file, so that they are read by the same rules. It has a line for each node, then each edge. */
export function* nodeLinkText(given: GraphObjects, integers: IntegerMode): Iterable<string> {
  const objects = withoutGraphology(given);
  const { nodes, edges = objects.links ?? [], directed, options } = objects as GraphObjects & Members;
  if (!Array.isArray(edges)) throw inputError("InvalidArgument", "`edges` must be an array");
  const isCopy = nodes.every(isCopiedNode);
  const isUndirected = directed === false || (isObject(options) && options.type === "undirected");
  yield `{"directed":${!isUndirected},${isCopy ? '"minigql":{"version":1},' : ""}`;
  yield* arrayText("nodes", nodes, elementEncoder(nodes, isCopy, integers));
  yield ",\n";
  const links = isCopy ? edges.map(asOwnEdge) : edges;
  yield* arrayText("edges", links, elementEncoder(links, isCopy, integers));
  yield "}";
}
