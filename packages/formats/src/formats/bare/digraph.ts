import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { lexDot } from "../documents/dot/lexer.js";
import { type Attributes, DotGraph, type End, type Scope } from "../documents/dot/model.js";
import { DotParser } from "../documents/dot/parser.js";
import { malformed } from "../documents/reading/drafts.js";
import { type Lexer, type Parsing, parseTokens, type Token } from "../documents/syntax/tokens.js";
import { BareBuilder } from "./builder.js";

const FORMS_BY_MARK: ReadonlyMap<string, string> = new Map([
  ["--", "an undirected edge"],
  [":", "a port"],
  ["+", "a string in parts"],
  ["#", "a `#` comment"],
]);

const lexer: Lexer = (text, start) => (text[start] === "#" ? ["mark", start + 1] : lexDot(text, start));

/** Each arrow is an edge with the attributes written on it. Defaults, keys and `strict` change nothing. */
class BareDotGraph extends DotGraph {
  override connect(
    [tail]: readonly End[],
    [head]: readonly End[],
    _: Scope,
    attributes: Attributes,
    line: number,
  ): void {
    this.edges.push({ tail: tail.node, head: head.node, line, attributes });
  }
}

type Region = "head" | "body" | "attributes" | "tail";

const REGION_AFTER: ReadonlyMap<string, Region> = new Map([
  ["{", "body"],
  ["[", "attributes"],
  ["]", "body"],
  ["}", "tail"],
]);

/** The form of DOT that a token starts, if it is one of those left out. */
function otherForm({ kind, text }: Token, region: Region): string | undefined {
  if (kind === "html") return "an HTML string";
  if (region === "head" && /^graph$/i.test(text)) return "an undirected `graph`";
  if (region === "body" && (text === "{" || /^subgraph$/i.test(text))) return "a subgraph";
  if (region === "body" && text === ",") return "a list of nodes";
  if (region === "tail" && /^(?:strict|(?:di)?graph)$/i.test(text)) return "a second graph";
  return FORMS_BY_MARK.get(text);
}

function* refusingOtherForms(parser: Parsing): Parsing {
  parser.next();
  for (let region: Region = "head"; ; ) {
    const token: Token = yield;
    const form = otherForm(token, region);
    if (form) throw malformed(`${form} cannot be read here`, "keep to one `digraph` of nodes and `a -> b [label=x]`");
    if (parser.next(token).done) return;
    region = REGION_AFTER.get(token.text) ?? region;
  }
}

export async function readDigraph(source: Source, loader: Loader): Promise<void> {
  const graph = new BareDotGraph();
  await parseTokens(source, loader, lexer, refusingOtherForms(new DotParser(graph).document()));
  const builder = new BareBuilder(loader, source.name);
  for (const { name, line } of graph.nodes.values()) builder.node(name, line);
  for (const { tail, head, attributes, line } of graph.edges)
    builder.edge(tail.name, attributes.get("label")?.text ?? "", head.name, line);
}
