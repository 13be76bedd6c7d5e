import type { Column } from "@minigql/graph";
import { type Cell, cellOf } from "../cells/cell.js";
import { AttributeTypes } from "../load/attribute-types.js";
import { KeySpace } from "../load/key-space.js";
import { type End, missingNode } from "../load/keys.js";
import { DEFAULT_EDGE_LABEL, type Loader } from "../load/loader.js";
import type { Json, JsonObject } from "./parser.js";
import type { Preamble } from "./preamble.js";
import { asArray, asObject, asString, isArray, isObject, printJson } from "./shapes.js";
import { decodeValue } from "./values.js";

type Element = "node" | "edge";

/** The members that may hold an element's attributes. Attributes may also stand beside its id. */
const CONTAINERS: readonly string[] = ["properties", "attributes"];

function keyOf(json: Json): Cell {
  return cellOf(typeof json === "string" ? json : printJson(json));
}

/** Takes a member out of an element if it has the right shape. What is left at the end are attributes. */
function take<Found extends Json>(
  members: Map<string, Json>,
  name: string,
  fits: (json: Json | undefined) => json is Found,
): Found | undefined {
  const json = members.get(name);
  if (!fits(json)) return undefined;
  members.delete(name);
  return json;
}

const isGiven = (json: Json | undefined): json is NonNullable<Json> => json !== undefined && json !== null;
const isName = (json: Json | undefined): json is string => typeof json === "string" && json !== "";
const isBool = (json: Json | undefined): json is boolean => typeof json === "boolean";

/** Adds the nodes and edges of one node-link file. */
export class Elements {
  undirected = false;
  /** The types that our own file records. */
  private recorded?: AttributeTypes;
  private readonly ids = new KeySpace();
  private hasNumberIds = false;
  private readonly firstIds: Record<Element, number>;
  private nodeCount = 0;
  private readonly floats: Record<Element, Set<Column>> = { node: new Set(), edge: new Set() };
  private readonly flattened = new Set<string>();

  constructor(
    private readonly loader: Loader,
    private readonly file: string,
  ) {
    this.firstIds = { node: loader.graph.nodes.nextId, edge: loader.graph.edges.nextId };
  }

  adopt({ schema, indexes, order }: Preamble): void {
    for (const name of order.node) this.loader.graph.nodes.column(name);
    for (const name of order.edge) this.loader.graph.edges.column(name);
    this.recorded = new AttributeTypes(this.loader.graph, schema);
    this.loader.adopt(schema, indexes);
  }

  addNode(json: Json, line: number): void {
    const { graph, keys } = this.loader;
    const members = new Map(isObject(json) ? json : isArray(json) ? asObject(json, "a node") : [["id", json]]);
    const labels = asArray(take(members, "labels", isArray) ?? [], "`labels`");
    const node = graph.nodes.add(graph.nodes.codeFor(labels.map((label) => asString(label, "a label"))));
    this.loader.originsIn(this.file, "node").note(node, line);
    this.nodeCount++;
    keys.hasDefinitions = true;

    const id = take(members, "id", isGiven) ?? (this.recorded ? undefined : take(members, "key", isGiven));
    this.hasNumberIds ||= typeof id === "bigint";
    if (id !== undefined) keys.claim(node, keyOf(id), this.ids);
    const key = this.recorded ? take(members, "key", isGiven) : id;
    if (key !== undefined) graph.nodes.keys.set(node, String(keyOf(key)));
    if (id !== undefined && !this.recorded) this.setAttribute("node", node, "id", id, line);
    this.setAttributes("node", node, members, line);
  }

  addEdge(json: Json, line: number): void {
    const { edges } = this.loader.graph;
    const members = new Map(asObject(json, "an edge"));
    const source = this.findNode("source", take(members, "source", isGiven) ?? take(members, "from", isGiven));
    const target = this.findNode("target", take(members, "target", isGiven) ?? take(members, "to", isGiven));
    const label = this.recorded
      ? asString(take(members, "label", isGiven), "an edge's `label`")
      : (take(members, "label", isName) ?? take(members, "type", isName) ?? DEFAULT_EDGE_LABEL);
    const undirected = take(members, "undirected", isBool) ?? this.undirected;
    const edge = edges.add(edges.codeFor(label), source, target, undirected);
    this.loader.originsIn(this.file, "edge").note(edge, line);
    this.setAttributes("edge", edge, members, line);
  }

  /** JavaScript writes the float 1.0 as `1`, so in other people's files one fraction makes an attribute float. */
  finish(): void {
    for (const element of ["node", "edge"] as const) {
      const end = this.loader.graph.table(element).nextId;
      for (const column of this.floats[element]) {
        for (let id = this.firstIds[element]; id < end; id++) {
          const value = column.get(id);
          if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) column.set(id, Number(value));
        }
      }
    }
  }

  private findNode(end: End, json: Json | undefined): number {
    // After a simulation, d3 has replaced each end by the node itself.
    const id = isObject(json) ? (json.get("id") ?? json.get("index")) : json;
    if (id === undefined) throw missingNode(end, "");
    const isPosition = typeof id === "bigint" && !this.hasNumberIds && id >= 0 && id < this.nodeCount;
    const node = this.ids.get(keyOf(id)) ?? (isPosition ? this.firstIds.node + Number(id) : undefined);
    if (node === undefined) throw missingNode(end, keyOf(id));
    return node;
  }

  private setAttributes(element: Element, id: number, members: JsonObject, line: number): void {
    for (const [name, json] of members) {
      if (!isObject(json) || !CONTAINERS.includes(name)) this.setAttribute(element, id, name, json, line);
      else for (const [innerName, inner] of json) this.setAttribute(element, id, innerName, inner, line);
    }
  }

  private setAttribute(element: Element, id: number, name: string, json: Json, line: number): void {
    if (json === null) return;
    const declared = this.loader.declared.of(element, id).get(name);
    const recorded = this.recorded?.of(element, id).get(name);
    const value = decodeValue(json, recorded && recorded.kind !== "string" ? recorded : declared);
    const column = this.loader.graph.table(element).column(name);
    column.set(id, value ?? printJson(json));
    if (typeof value === "number" && !this.recorded && !declared) this.floats[element].add(column);
    if (value !== undefined || this.flattened.has(name)) return;
    this.flattened.add(name);
    const message = `\`${name}\` is kept as JSON text, as an attribute cannot hold an object`;
    this.loader.warn({ code: "KeptAsText", message }, { file: this.file, line });
  }
}
