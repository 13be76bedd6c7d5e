import { Fault } from "@minigql/diagnostics";
import {
  type Attribute,
  type AttributeType,
  type Graph,
  type IndexDefinition,
  type NodeType,
  printAttributeType,
  type RelationType,
  SCALAR_KINDS,
  type Schema,
} from "@minigql/graph/internal";
import type { Json, JsonObject } from "./parser.js";
import { asArray, asObject, asString, misshapen } from "./shapes.js";

/** The member that marks a file as ours. It also says that the ids in the file are structure only. */
export const MARK = "minigql";
export const VERSION = 1;

/** What our files record besides nodes and edges. */
export interface Preamble {
  readonly schema: Schema;
  readonly indexes: readonly IndexDefinition[];
  /** The attribute names in the order in which they are shown. */
  readonly order: Readonly<Record<"node" | "edge", readonly string[]>>;
}

export function encodeType(type: NodeType | RelationType): string {
  const { label, declared } = type;
  const name = "source" in type ? { source: type.source, label, target: type.target } : { label };
  const attributes = type.attributes.map(({ name, type, optional, key, inferred }) => {
    return { name, type: printAttributeType(type), optional, key, inferred };
  });
  return JSON.stringify({ ...name, declared, attributes });
}

function decodeAttributeType(text: string): AttributeType {
  const [, opening = "", name, closing] = /^(\[{0,200})(\w+)(\]*)$/.exec(text) ?? [];
  const kind = name === "any" ? name : SCALAR_KINDS.find((kind) => kind === name);
  if (!kind || opening.length !== closing.length) throw misshapen("an attribute's `type`", "a type such as `[int]`");
  return [...opening].reduce<AttributeType>((element) => ({ kind: "list", element }), { kind });
}

function text(object: JsonObject, member: string): string {
  return asString(object.get(member), `\`${member}\` in \`${MARK}\``);
}

function objects(object: JsonObject, member: string): JsonObject[] {
  const items = asArray(object.get(member) ?? [], `\`${member}\` in \`${MARK}\``);
  return items.map((item) => asObject(item, `each of \`${member}\``));
}

function texts(object: JsonObject, member: string): string[] {
  const items = asArray(object.get(member) ?? [], `\`${member}\` in \`${MARK}\``);
  return items.map((item) => asString(item, `each of \`${member}\``));
}

function decodeAttribute(json: JsonObject): Attribute {
  const type = decodeAttributeType(text(json, "type"));
  const marks = ["key", "inferred"].filter((mark) => json.get(mark) === true).map((mark) => [mark, true]);
  return { name: text(json, "name"), type, optional: json.get("optional") === true, ...Object.fromEntries(marks) };
}

function decodeNodeType(json: JsonObject): NodeType {
  const attributes = objects(json, "attributes").map(decodeAttribute);
  return { label: text(json, "label"), attributes, declared: json.get("declared") === true };
}

function decodeRelationType(json: JsonObject): RelationType {
  return { ...decodeNodeType(json), source: text(json, "source"), target: text(json, "target") };
}

function decodeIndex(json: JsonObject): IndexDefinition {
  const element = json.get("element");
  if (element !== "node" && element !== "edge") throw misshapen("an index's `element`", '"node" or "edge"');
  const attributes = texts(json, "attributes");
  if (attributes.length === 0) throw misshapen("an index's `attributes`", "at least one name");
  return {
    name: text(json, "name"),
    element,
    label: text(json, "label"),
    attributes,
    unique: json.get("unique") === true,
  };
}

export function decodePreamble(json: Json): Preamble {
  const mark = asObject(json, `\`${MARK}\``);
  if (mark.get("version") !== BigInt(VERSION)) {
    throw new Fault("UnknownVersion", `the file is not of version ${VERSION} of the format`, "upgrade minigql");
  }
  const nodeTypes = objects(mark, "nodeTypes").map(decodeNodeType);
  const relationTypes = objects(mark, "relationTypes").map(decodeRelationType);
  const order = { node: texts(mark, "nodeAttributes"), edge: texts(mark, "edgeAttributes") };
  return { schema: { nodeTypes, relationTypes }, order, indexes: objects(mark, "indexes").map(decodeIndex) };
}

/** A preamble of the graph's declarations and indexes alone, or nothing if it has none. */
export function encodeDeclarations(graph: Graph): string | undefined {
  const { nodeTypes, relationTypes } = graph.schema();
  const [nodes, relations] = [nodeTypes, relationTypes].map((types) =>
    types.filter((type) => type.declared).map(encodeType),
  );
  if (nodes.length + relations.length + graph.indexes.length === 0) return undefined;
  const indexes = JSON.stringify(graph.indexes);
  return `{"version": ${VERSION}, "nodeTypes": [${nodes}], "relationTypes": [${relations}], "indexes": ${indexes}}`;
}
