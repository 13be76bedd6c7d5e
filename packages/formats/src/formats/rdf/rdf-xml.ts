import { RdfXmlParser } from "rdfxml-streaming-parser";
import { SaxesParser, type SaxesTagNS } from "saxes";
import { NotGraphData } from "../../faults.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { malformed } from "../documents/reading/drafts.js";
import { streamXml } from "../documents/syntax/xml.js";
import { baseOf, type Triple } from "./terms.js";
import { TripleLoader } from "./triples.js";

/** A prefix is looked up through all the open elements, so depth costs time by its square. */
const DEEPEST = 4000;

/**
 * Takes its tags from the XML reader that the other formats use. The parser's own would accept a file that is cut
 * short, expand entities of any size, and keep only the last piece of a text.
 */
class RdfGrammar extends RdfXmlParser {
  readonly found: Triple[] = [];
  private pendingText = "";
  private depth = 0;

  override push(triple: Triple): boolean {
    this.found.push(triple);
    return true;
  }

  override newParseError(message: string): Error {
    return new Error(message);
  }

  open(tag: SaxesTagNS): void {
    if (this.depth === 0) this.startAt(tag);
    if (++this.depth > DEEPEST) throw malformed(`elements are nested more than ${DEEPEST} deep`);
    this.step(() => this.onTag(tag));
  }

  close(): void {
    this.depth--;
    this.step(() => this.onCloseTag());
  }

  addText(text: string): void {
    this.pendingText += text;
  }

  /** A document of one node may leave out `rdf:RDF`. */
  private startAt(root: SaxesTagNS): void {
    const { RDF: uri } = RdfXmlParser;
    if (root.uri === uri && root.local === "RDF") return;
    // OWL/XML may declare RDF's namespace too, but its root has no attribute from there.
    if (!Object.values(root.attributes).some((attribute) => attribute.uri === uri) && root.uri !== uri) {
      const hint = "save an ontology as RDF/XML or Turtle, rather than as OWL/XML";
      throw new NotGraphData(`the XML's root is \`<${root.name}>\`, not \`<rdf:RDF>\``, hint);
    }
    this.onTag({ ...root, uri, local: "RDF", attributes: {} });
  }

  private step(take: () => void): void {
    try {
      if (this.pendingText !== "") this.onText(this.pendingText);
      this.pendingText = "";
      take();
    } catch (error) {
      const { message } = error as Error;
      throw malformed(`this is not valid RDF/XML: ${message[0].toLowerCase()}${message.slice(1).replace(/\.$/, "")}`);
    }
  }
}

export async function read(source: Source, loader: Loader): Promise<void> {
  const triples = new TripleLoader(loader, source.name);
  const grammar = new RdfGrammar({ baseIRI: baseOf(source) });
  let line = 1;
  const addFound = (): void => {
    for (const triple of grammar.found.splice(0)) triples.add(triple, line);
  };
  await streamXml(source, loader, new SaxesParser({ xmlns: true }), {
    open(tag, tagLine) {
      line = tagLine;
      grammar.open(tag);
      addFound();
    },
    close() {
      grammar.close();
      addFound();
    },
    text: (text) => grammar.addText(text),
  });
  triples.finish();
}
