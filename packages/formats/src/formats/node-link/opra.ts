// In OPRA's files every member of a node or an edge is an attribute, whatever other programs mean by its name.
import { Fault } from "@minigql/diagnostics";
import { located, NotGraphData } from "../../faults.js";
import { JsonAttributes } from "../../json/attributes.js";
import type { Json, JsonObject } from "../../json/parser.js";
import { MARK } from "../../json/preamble.js";
import { asObject, isArray, isObject, misshapen } from "../../json/shapes.js";
import { DEFAULT_EDGE_LABEL } from "../../load/file-labels.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { readText } from "../../text/decode.js";
import { NodeFinder } from "./node-finder.js";
import { pass } from "./pass.js";

const EDGE_LISTS: readonly string[] = ["directed_edges", "edges"];

/** Its nodes have numbers for `_id`, and it has no edges or other arrays in another program's way. */
export async function isOpra(source: Source): Promise<boolean> {
  let [hasSigns, isForeign] = [false, false];
  await pass(source.name, readText(source), async (member, parser, isWrapped) => {
    isForeign ||= isWrapped || member === MARK || member === "directed";
    if (!(await parser.isAtArray())) return false;
    hasSigns ||= member === "directed_edges";
    await parser.items((item) => {
      if (member === "nodes") hasSigns ||= isObject(item) && typeof item.get("_id") === "bigint";
      else isForeign ||= !isObject(item) || !(item.has("_from") || item.has("_to"));
    });
    return true;
  });
  return hasSigns && !isForeign;
}

function scalarOf(name: string, json: Json): Json {
  if (isArray(json) || isObject(json))
    throw misshapen(`in OPRA's JSON, \`${name}\``, "a number, a string, a bool or null, not an array or an object");
  return Number.isSafeInteger(json) ? BigInt(json as number) : json;
}

function idOf(node: JsonObject): bigint {
  const id = scalarOf("_id", node.get("_id") ?? null);
  if (id === null) throw new Fault("MissingId", "the node's `_id` is missing");
  if (typeof id !== "bigint" || id < 0n) throw misshapen("`_id`", "an integer from 0 up");
  return id;
}

export async function readOpra(source: Source, loader: Loader): Promise<void> {
  const file = source.name;
  const { nodes, edges } = loader.graph;
  const [finder, attributes] = [new NodeFinder(loader, file), new JsonAttributes(loader, file)];
  const fill = (element: "node" | "edge", id: number, members: JsonObject, line: number): void => {
    loader.originsIn(file, element).note(id, line);
    for (const [name, json] of members) attributes.set(element, id, name, scalarOf(name, json), line);
  };
  const addNode = (members: JsonObject, line: number): void => {
    const [id, node] = [idOf(members), nodes.add(nodes.codeFor([]))];
    loader.keys.hasDefinitions = true;
    fill("node", node, new Map([["id", id], ...members]), line);
    finder.enter(node, id, undefined);
    nodes.keys.set(node, String(id));
  };
  const addEdge = (members: JsonObject, line: number): void => {
    const [from, to] = ["_from", "_to"].map((name) => scalarOf(name, members.get(name) ?? null) ?? undefined);
    const edge = edges.add(
      edges.codeFor(DEFAULT_EDGE_LABEL),
      finder.find("source", from, line),
      finder.find("target", to, line),
    );
    fill("edge", edge, new Map([...members].filter(([name]) => name !== "_from" && name !== "_to")), line);
  };
  const readLists = async (
    names: readonly string[],
    text: AsyncGenerator<string>,
    add: typeof addNode,
  ): Promise<boolean> => {
    let isFound = false;
    await pass(file, text, async (member, parser) => {
      if (!names.includes(member)) return false;
      if (!(await parser.isAtArray())) throw misshapen(`\`${member}\``, "an array");
      isFound = true;
      await parser.items((item) => add(asObject(item, `each of \`${member}\``), parser.line));
      return true;
    });
    return isFound;
  };
  if (!(await readLists(["nodes"], loader.readText(source), addNode)))
    throw new NotGraphData("the array `nodes` is missing");
  if (!(await readLists(EDGE_LISTS, readText(source), addEdge)))
    throw located(
      new Fault("InvalidGraphJson", "the array `directed_edges` is missing", "for no edges, write an empty one"),
      { file },
    );
  attributes.finish();
}
