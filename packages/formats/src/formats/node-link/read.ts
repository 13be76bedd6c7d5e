import { Fault } from "@minigql/diagnostics";
import { NotGraphData } from "../../faults.js";
import type { Json, JsonParser } from "../../json/parser.js";
import { decodePreamble, MARK } from "../../json/preamble.js";
import { asObject, isObject, misshapen } from "../../json/shapes.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { readText } from "../../text/decode.js";
import { Elements } from "./elements.js";
import { isEdge } from "./members.js";
import { type MemberReader, MIXED, pass } from "./pass.js";

const NODE_MEMBERS: readonly string[] = ["nodes", "vertices"];
const EDGE_MEMBERS: readonly string[] = ["edges", "links", "directed_edges", "relationships"];

/** Other programs' edges need all the nodes and the direction, which may come later, so they wait for a second pass. */
class NodeLinkReader {
  readonly elements: Elements;
  hasNodes = false;
  hasWaitingEdges = false;
  readonly unread: { readonly member: string; readonly line: number }[] = [];
  private hasEdges = false;

  constructor(loader: Loader, file: string) {
    this.elements = new Elements(loader, file);
  }

  readonly first: MemberReader = async (member, parser, isWrapped) => {
    const { elements } = this;
    const isArray = await parser.isAtArray();
    if (NODE_MEMBERS.includes(member) && (isArray || (await parser.isAtObject()))) {
      this.hasNodes = true;
      await (isArray ? parser.items((node) => elements.addNode(node, parser.line)) : this.readNodesById(parser));
    } else if (EDGE_MEMBERS.includes(member) && (isArray || !isWrapped)) {
      await this.meetEdges(parser);
    } else if (member === MIXED && isArray) {
      await parser.items((item) => this.meetElement(item, parser.line));
    } else if (member === "adjacency" && isArray) {
      this.hasWaitingEdges = true;
      return false;
    } else if (member === "directed") {
      const directed = await parser.value();
      if (typeof directed === "boolean") elements.undirected = !directed;
      else if (!isWrapped) throw misshapen("`directed`", "true or false");
    } else if (member === "options") {
      const options = await parser.value();
      elements.undirected ||= isObject(options) && options.get("type") === "undirected";
    } else if (member === MARK) {
      if (this.hasNodes) throw new Fault("InvalidGraphJson", `\`${MARK}\` must come before \`nodes\``);
      elements.adopt(decodePreamble(await parser.value()));
    } else {
      // Some versions of NetworkX write what they know of the whole graph as a list of pairs.
      if (isArray && !isWrapped && member !== "graph" && member !== "data")
        this.unread.push({ member, line: parser.line });
      return false;
    }
    return true;
  };

  readonly second: MemberReader = async (member, parser) => {
    const { elements } = this;
    if (!(await parser.isAtArray())) return false;
    let position = 0;
    if (member === "adjacency") await parser.items((list) => elements.addNeighbours(position++, list, parser.line));
    else if (member === MIXED) await parser.items((item) => isEdge(item) && elements.addEdge(item, parser.line));
    else if (EDGE_MEMBERS.includes(member) && !this.hasEdges)
      await parser.items((edge) => elements.addEdge(edge, parser.line));
    else return false;
    return true;
  };

  private async readNodesById(parser: JsonParser): Promise<void> {
    for await (const id of parser.members()) {
      const { line } = parser;
      this.elements.addNode(new Map([["id", id], ...asObject(await parser.value(), "a node")]), line);
    }
  }

  private meetEdges(parser: JsonParser): Promise<void> {
    const { elements } = this;
    this.hasEdges = elements.isOurs && this.hasNodes && !this.hasWaitingEdges;
    if (this.hasEdges) return parser.items((edge) => elements.addEdge(edge, parser.line));
    this.hasWaitingEdges = true;
    return parser.items((edge) => elements.finder.survey(edge));
  }

  private meetElement(item: Json, line: number): void {
    if (isEdge(item)) {
      this.hasWaitingEdges = true;
    } else {
      this.hasNodes = true;
      this.elements.addNode(item, line);
    }
  }
}

export async function readNodeLink(source: Source, loader: Loader): Promise<void> {
  const file = source.name;
  const reader = new NodeLinkReader(loader, file);
  const { elements } = reader;
  await pass(file, loader.readText(source), reader.first);
  if (!reader.hasNodes && !reader.hasWaitingEdges) throw new NotGraphData("the JSON has no array `nodes`");
  for (const { member, line } of reader.unread) {
    const hint = "only `nodes` and `edges` or `links` are read";
    loader.warn({ code: "SkippedData", message: `skipped the array \`${member}\``, hint }, { file, line });
  }
  if (reader.hasWaitingEdges) {
    if (reader.hasNodes) elements.finder.settle();
    else elements.finder.lookElsewhere();
    await pass(file, readText(source), reader.second);
  }
  elements.finish();
}
