import { Fault } from "@minigql/diagnostics";
import { type SaxesOptions, SaxesParser, type TagForOptions } from "saxes";
import { located, NotGraphData } from "../../../faults.js";
import type { Loader } from "../../../load/loader.js";
import type { Source } from "../../../sources/source.js";
import { countLineEnds } from "./tokens.js";
import { defineEntities, EntityFault, ESCAPE_AMPERSAND, refusingUnknown } from "./xml-entities.js";
import { readXmlText } from "./xml-text.js";

/** In characters. A string cannot be much more than twice as long. */
const LONGEST_TEXT = 1 << 27;

export interface Tag {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
}

/** Reads the content of one element. A child for which it gives no visitor is passed over. */
export interface Visitor {
  child?(tag: Tag): Visitor | undefined;
  text?(text: string): void;
  end?(): void;
}

const PASS_OVER: Visitor = {};

/** Gives an element's own text. */
export function textVisitor(take: (text: string) => void): Visitor {
  let all = "";
  return {
    text(text) {
      all += text;
    },
    end: () => take(all),
  };
}

/** Streams a document whose root is `root` through visitors. */
export function readXml(source: Source, loader: Loader, root: string, visitor: Visitor): Promise<void> {
  const visitors: Visitor[] = [];
  let current: Visitor = {
    child({ name }) {
      if (name === root) return visitor;
      throw new NotGraphData(`the XML's root is \`<${name}>\`, not \`<${root}>\``);
    },
  };
  return streamXml(source, loader, new SaxesParser({ xmlns: false }), {
    open({ name, attributes }, line) {
      visitors.push(current);
      current = current.child?.({ name: name.slice(name.indexOf(":") + 1), attributes, line }) ?? PASS_OVER;
    },
    close() {
      current.end?.();
      current = visitors.pop() ?? PASS_OVER;
    },
    text: (text) => current.text?.(text),
  });
}

export interface XmlEvents<Options extends SaxesOptions> {
  open(tag: TagForOptions<Options>, line: number): void;
  close(): void;
  /** An element's text may come in several pieces. */
  text(text: string): void;
}

/** Feeds a file to the parser. A `Fault`, be it in the XML or from one of the events, becomes an error at its line. */
export async function streamXml<Options extends SaxesOptions>(
  source: Source,
  loader: Loader,
  parser: SaxesParser<Options>,
  events: XmlEvents<Options>,
): Promise<void> {
  const openNames: string[] = [];
  let [blankLines, tagLine, sinceTag, atStart, atEnd] = [0, 1, 0, true, false];
  let closed = "";

  parser.ENTITIES = refusingUnknown(parser.ENTITIES);
  parser.on("doctype", (doctype) => defineEntities(parser.ENTITIES, doctype));
  parser.on("opentagstart", () => {
    // The parser has read one character past the name, which may be a line end.
    tagLine = blankLines + parser.line - (parser.column === 0 ? 1 : 0);
    sinceTag = 0;
  });
  parser.on("opentag", (tag) => {
    openNames.push(tag.name);
    events.open(tag, tagLine);
  });
  parser.on("closetag", () => {
    events.close();
    closed = openNames.pop() ?? "";
  });
  parser.on("text", events.text);
  parser.on("cdata", events.text);
  parser.on("error", ({ message }) => {
    if (atEnd && openNames.length > 0) {
      const hint = `if the file is not cut short, look for an unclosed quote or comment, and ${ESCAPE_AMPERSAND}`;
      throw new Fault("InvalidXml", `the file ends inside \`<${openNames.at(-1)}>\``, hint);
    }
    const cause = message
      .replace(/^\d+:\d+: |\.$/g, "")
      .replace("unexpected close tag", () => `\`<${closed}>\` is not closed`);
    throw new Fault("InvalidXml", `the XML is not well formed: ${cause}`);
  });

  try {
    for await (const piece of readXmlText(source, loader)) {
      // Blank lines above the XML declaration break the rules, but are common and harmless.
      const text: string = atStart ? piece.trimStart() : piece;
      blankLines += countLineEnds(piece, 0, piece.length - text.length);
      atStart &&= text === "";
      sinceTag += text.length;
      if (sinceTag > LONGEST_TEXT) throw new Fault("RecordTooLong", "the text of an element does not end");
      parser.write(text);
    }
    atEnd = true;
    parser.close();
  } catch (error) {
    if (error instanceof NotGraphData) throw error;
    const line = atEnd ? tagLine : blankLines + parser.line - (error instanceof EntityFault ? error.linesBack : 0);
    throw located(error, { file: source.name, line });
  }
}
