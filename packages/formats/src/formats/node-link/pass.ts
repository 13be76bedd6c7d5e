import { ElementFault } from "@minigql/graph/internal";
import { located } from "../../faults.js";
import { JsonParser } from "../../json/parser.js";
import { TextWindow } from "../../text/window.js";

/** An array of both nodes and edges. A file that is an array counts as one. */
export const MIXED = "elements";
/** Cytoscape and the JSON Graph Format put the graph one object further in. */
const WRAPPERS: readonly string[] = ["elements", "graph"];

/** Reads a member's value, or gives false to have it skipped. */
export type MemberReader = (member: string, parser: JsonParser, isWrapped: boolean) => Promise<boolean>;

async function walk(parser: JsonParser, read: MemberReader, isWrapped = false): Promise<void> {
  for await (const member of parser.members()) {
    if (!isWrapped && WRAPPERS.includes(member) && (await parser.isAtObject())) await walk(parser, read, true);
    else if (!(await read(member, parser, isWrapped))) await parser.skip();
  }
}

export async function pass(file: string, text: AsyncGenerator<string>, read: MemberReader): Promise<void> {
  const window = new TextWindow(text);
  const parser = new JsonParser(window);
  try {
    await ((await parser.isAtArray()) ? read(MIXED, parser, false) : walk(parser, read));
    await parser.end();
  } catch (error) {
    throw error instanceof ElementFault ? error : located(error, { file, line: parser.line });
  } finally {
    await window.close();
  }
}
