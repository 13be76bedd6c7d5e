import { formatValue } from "@minigql/graph";
import { located } from "../../../faults.js";
import { MARK } from "../../../json/preamble.js";
import type { Loader } from "../../../load/loader.js";
import type { Source } from "../../../sources/source.js";
import { DocumentBuilder } from "../reading/builder.js";
import { type EdgeDraft, type Fields, malformed, STRING, takeLabels, takeText } from "../reading/drafts.js";
import { type Parsing, parseTokens, unexpected } from "../syntax/tokens.js";
import { keyOf, lexGml, parseList, scalarOf } from "./syntax.js";

/** In the files of these programs, an edge's `label` is a caption. */
const DRAWING_PROGRAM = /yfiles|gephi/i;

function isDirected(text: string): boolean {
  if (/^(?:[01]|true|false)$/i.test(text)) return /^[1t]/i.test(text);
  throw malformed(`\`directed\` cannot be ${formatValue(text)}`, "write 0 or 1");
}

class GmlReader {
  private directed?: boolean;
  private hasCaptions = false;
  /** Edges wait here while the graph's `directed` may be still to come. */
  private readonly undecided: EdgeDraft[] = [];

  constructor(
    private readonly builder: DocumentBuilder,
    private readonly file: string,
  ) {}

  *document(): Parsing {
    let hasGraph = false;
    for (let token = yield; token.kind !== "end"; token = yield) {
      if (token.kind !== "word") throw unexpected(token, "a key");
      const key = keyOf(token);
      const value = yield;
      if (value.text !== "[") this.setting(key, scalarOf(value, key).text, token.line);
      else if (key === "graph" && !hasGraph) {
        hasGraph = true;
        yield* this.graph();
      } else {
        if (/^(?:graph|node|edge)$/.test(key))
          this.builder.skip(`every \`${key}\` outside the first graph`, token.line);
        yield* parseList();
      }
    }
    if (!hasGraph) throw malformed("the file has no `graph [ … ]`");
  }

  private *graph(): Parsing {
    for (let token = yield; token.text !== "]"; token = yield) {
      const key = keyOf(token);
      const value = yield;
      if (value.text === "[") this.list(key, yield* parseList(), token.line);
      else if (key === "node" || key === "edge") throw unexpected(value, `\`[\` after \`${key}\``);
      else this.setting(key, scalarOf(value, key).text, token.line);
    }
    this.decide(this.directed ?? false);
  }

  private setting(key: string, text: string, line: number): void {
    if (key === "directed") this.decide(isDirected(text));
    else if (key === MARK) this.builder.adopt(text, line);
    else if (key.toLowerCase() === "creator") this.hasCaptions = DRAWING_PROGRAM.test(text);
  }

  private list(key: string, fields: Fields, line: number): void {
    const take = (name: string): string => {
      if (Array.isArray(fields.get(name)?.text)) {
        throw located(malformed(`the ${key} has more than one \`${name}\``), { file: this.file, line });
      }
      return takeText(fields, name) ?? "";
    };
    if (key === "node") this.builder.addNode({ line, name: take("id"), labels: takeLabels(fields), fields });
    if (key === "graph") this.builder.skip("every graph within the graph", line);
    if (key !== "edge") return;
    const label = !this.hasCaptions && fields.get("label")?.type === STRING ? takeText(fields, "label") : undefined;
    const edge: EdgeDraft = { line, source: take("source"), target: take("target"), label, fields, undirected: false };
    if (this.directed === undefined) this.undecided.push(edge);
    else this.addEdge(edge);
  }

  private decide(directed: boolean): void {
    this.directed = directed;
    for (const edge of this.undecided.splice(0)) this.addEdge(edge);
  }

  /** Gephi gives the edges of a mixed graph a `directed` of their own. */
  private addEdge(edge: EdgeDraft): void {
    const own = edge.fields.get("directed")?.text;
    const isOwn = own === "0" || own === "1";
    if (isOwn) edge.fields.delete("directed");
    edge.undirected = isOwn ? own === "0" : !this.directed;
    this.builder.addEdge(edge);
  }
}

export async function read(source: Source, loader: Loader): Promise<void> {
  const builder = new DocumentBuilder(loader, source.name);
  await parseTokens(source, loader, lexGml, new GmlReader(builder, source.name).document());
  builder.finish();
}
