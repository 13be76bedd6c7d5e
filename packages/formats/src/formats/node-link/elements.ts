import { JsonAttributes } from "../../json/attributes.js";
import type { Json, JsonObject } from "../../json/parser.js";
import type { Preamble } from "../../json/preamble.js";
import { asArray, asObject, asString, isArray, isObject, misshapen } from "../../json/shapes.js";
import { AttributeTypes } from "../../load/attribute-types.js";
import { DEFAULT_EDGE_LABEL } from "../../load/file-labels.js";
import type { Loader } from "../../load/loader.js";
import { isGiven, keyOf, membersOf, take, takeEnd } from "./members.js";
import { NodeFinder } from "./node-finder.js";

/** The members that may hold an element's attributes. Attributes may also stand beside its id. */
const CONTAINERS: readonly string[] = ["properties", "attributes", "metadata"];
const EDGE_LABELS: readonly string[] = ["label", "type", "interaction", "relation"];

const isName = (json: Json | undefined): json is string => typeof json === "string" && json !== "";
const isBool = (json: Json | undefined): json is boolean => typeof json === "boolean";
const areNames = (json: Json | undefined): json is string[] =>
  isArray(json) && json.every((item) => typeof item === "string");

/** Adds the nodes and edges of one file. */
export class Elements {
  undirected = false;
  /** Whether the file has our mark. */
  isOurs = false;
  readonly finder: NodeFinder;
  private readonly attributes: JsonAttributes;
  private readonly firstNode: number;

  constructor(
    private readonly loader: Loader,
    private readonly file: string,
  ) {
    this.finder = new NodeFinder(loader, file);
    this.attributes = new JsonAttributes(loader, file);
    this.firstNode = loader.graph.nodes.nextId;
  }

  adopt({ schema, indexes, order }: Preamble): void {
    for (const name of order.node) this.loader.graph.nodes.column(name);
    for (const name of order.edge) this.loader.graph.edges.column(name);
    this.isOurs = true;
    this.attributes.recorded = new AttributeTypes(this.loader.graph, schema);
    this.loader.adopt(schema, indexes);
  }

  addNode(json: Json, line: number): void {
    const { graph, keys } = this.loader;
    const members = isObject(json) ? membersOf(json) : new Map([["id", json]]);
    const node = graph.nodes.add(graph.nodes.codeFor(take(members, ["labels"], areNames) ?? []));
    this.loader.originsIn(this.file, "node").note(node, line);
    keys.hasDefinitions = true;

    // `_id` is an attribute as well.
    const id = take(members, this.isOurs ? ["id"] : ["id", "key"], isGiven) ?? members.get("_id") ?? undefined;
    this.finder.enter(node, id, members.get("name"));
    const key = this.isOurs ? take(members, ["key"], isGiven) : id;
    if (key !== undefined) graph.nodes.keys.set(node, String(keyOf(key)));
    if (id !== undefined && !this.isOurs) this.attributes.set("node", node, "id", id, line);
    this.setAttributes("node", node, members, line);
  }

  addEdge(json: Json, line: number): void {
    const members =
      isArray(json) && json.length === 2
        ? new Map([
            ["source", json[0]],
            ["target", json[1]],
          ])
        : membersOf(asObject(json, "an edge"));
    // Beside `_from`, every member is an attribute.
    const labelNames = members.has("_from") ? [] : EDGE_LABELS;
    const [source, target] = (["source", "target"] as const).map((end) =>
      this.finder.find(end, takeEnd(members, end), line),
    );
    this.join(source, target, members, labelNames, line);
  }

  /** NetworkX's `adjacency` lists each node's neighbours, so an undirected edge appears at both its ends. */
  addNeighbours(position: number, json: Json, line: number): void {
    const source = this.firstNode + position;
    if (source >= this.loader.graph.nodes.nextId) throw misshapen("`adjacency`", "no longer than `nodes`");
    for (const neighbour of asArray(json, "each of `adjacency`")) {
      const members = new Map(asObject(neighbour, "a neighbour"));
      const target = this.finder.find("target", take(members, ["id"], isGiven), line);
      if (!this.undirected || source <= target) this.join(source, target, members, EDGE_LABELS, line);
    }
  }

  finish(): void {
    this.attributes.finish();
  }

  private join(
    source: number,
    target: number,
    members: Map<string, Json>,
    labelNames: readonly string[],
    line: number,
  ): void {
    const { edges } = this.loader.graph;
    const label = this.isOurs
      ? asString(take(members, ["label"], isGiven), "an edge's `label`")
      : (take(members, labelNames, isName) ?? DEFAULT_EDGE_LABEL);
    const directed = take(members, ["directed"], isBool) ?? !this.undirected;
    const edge = edges.add(edges.codeFor(label), source, target, take(members, ["undirected"], isBool) ?? !directed);
    this.loader.originsIn(this.file, "edge").note(edge, line);
    this.setAttributes("edge", edge, members, line);
  }

  private setAttributes(element: "node" | "edge", id: number, members: JsonObject, line: number): void {
    for (const [name, json] of members) {
      if (isObject(json) && CONTAINERS.includes(name)) this.attributes.setAll(element, id, json, line);
      else this.attributes.set(element, id, name, json, line);
    }
  }
}
