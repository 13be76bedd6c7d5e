import { Fault } from "@minigql/diagnostics";
import { ElementFault } from "@minigql/graph";
import { located, NotGraphData } from "../faults.js";
import type { Loader } from "../load/loader.js";
import type { Source } from "../source.js";
import { readText } from "../text/decode.js";
import { TextWindow } from "../text/window.js";
import { Elements } from "./elements.js";
import { JsonParser } from "./parser.js";
import { decodePreamble, MARK } from "./preamble.js";
import { isObject, misshapen } from "./shapes.js";

const EDGE_MEMBERS: readonly string[] = ["edges", "links"];

/** Goes through the members of the file's object. `read` tells whether it has read the member's value. */
async function pass(
  file: string,
  text: AsyncGenerator<string>,
  read: (member: string, parser: JsonParser) => Promise<boolean>,
): Promise<void> {
  const window = new TextWindow(text);
  const parser = new JsonParser(window);
  try {
    for await (const member of parser.members()) {
      if (!(await read(member, parser))) await parser.skip();
    }
  } catch (error) {
    throw error instanceof ElementFault ? error : located(error, { file, line: parser.line });
  } finally {
    await window.close();
  }
}

export async function readNodeLink(source: Source, loader: Loader): Promise<void> {
  const file = source.name;
  const elements = new Elements(loader, file);
  const seen = new Set<string>();
  const postponed = new Set<string>();
  const unread: { member: string; line: number }[] = [];
  const readEdges = (parser: JsonParser): Promise<void> => parser.items((edge) => elements.addEdge(edge, parser.line));

  await pass(file, loader.readText(source), async (member, parser) => {
    if (member === "nodes" && (await parser.isAtArray())) {
      await parser.items((node) => elements.addNode(node, parser.line));
    } else if (EDGE_MEMBERS.includes(member)) {
      // Edges need the nodes and the direction. If those may be still to come, the file is read a second time.
      if (!seen.has("nodes") || !seen.has("directed")) postponed.add(member);
      if (postponed.has(member)) return false;
      await readEdges(parser);
    } else if (member === "directed") {
      const directed = await parser.value();
      if (typeof directed !== "boolean") throw misshapen("`directed`", "true or false");
      elements.undirected = !directed;
    } else if (member === "options") {
      const options = await parser.value();
      elements.undirected ||= isObject(options) && options.get("type") === "undirected";
    } else if (member === MARK) {
      if (seen.has("nodes")) throw new Fault("InvalidGraphJson", `\`${MARK}\` must come before \`nodes\``);
      elements.adopt(decodePreamble(await parser.value()));
    } else {
      if (await parser.isAtArray()) unread.push({ member, line: parser.line });
      return false;
    }
    seen.add(member);
    return true;
  });
  if (!seen.has("nodes")) throw new NotGraphData("the JSON has no array `nodes`");
  for (const { member, line } of unread) {
    const hint = "only `nodes` and `edges` or `links` are read";
    loader.warn({ code: "SkippedData", message: `skipped the array \`${member}\``, hint }, { file, line });
  }
  if (postponed.size > 0) {
    await pass(file, readText(source), async (member, parser) => {
      if (postponed.has(member)) await readEdges(parser);
      return postponed.has(member);
    });
  }
  elements.finish();
}
