import { malformed } from "../reading/drafts.js";
import { innerText, type Parsing, type Token, unexpected } from "../syntax/tokens.js";
import { type Attributes, type DotGraph, type End, type Id, merged, NO_ATTRIBUTES, Scope } from "./model.js";

const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;
const DEEPEST = 100;

/** Only `\"` and a backslash at the end of a line mean something in every string. */
function unquote(token: Token): string {
  return innerText(token).replace(/\\[\\"\n]/g, (pair) => (pair === "\\\\" ? pair : pair === '\\"' ? '"' : ""));
}

/** Follows the grammar at graphviz.org/doc/info/lang.html, and like Graphviz also takes `a, b -> c`. */
export class DotParser {
  private token: Token = { kind: "end", text: "", line: 1 };
  private depth = 0;

  constructor(private readonly graph: DotGraph) {}

  *document(): Parsing {
    const { graph } = this;
    this.token = yield;
    graph.strict = this.keyword() === "strict";
    if (graph.strict) this.token = yield;
    graph.directed = this.keyword() === "digraph";
    if (!graph.directed && this.keyword() !== "graph") throw unexpected(this.token, "`graph` or `digraph`");
    this.token = yield;
    if (!this.isAt("{")) graph.name = (yield* this.id("the graph's name or `{`")).text;
    yield* this.block(new Scope());
    if (this.isAt(";")) this.token = yield;
    if (this.token.kind === "end") return;
    if (!/^(?:strict|graph|digraph)$/.test(this.keyword() ?? "")) throw unexpected(this.token, "the end of the file");
    graph.restLine = this.token.line;
  }

  private *block(scope: Scope): Parsing {
    if (++this.depth > DEEPEST) throw malformed(`subgraphs are nested more than ${DEEPEST} deep`);
    yield* this.expect("{");
    while (!this.isAt("}")) {
      if (this.isAt(";")) this.token = yield;
      else yield* this.statement(scope);
    }
    this.depth--;
    this.token = yield;
  }

  private *statement(scope: Scope): Parsing {
    const { line } = this.token;
    const keyword = this.keyword();
    if (keyword === "node" || keyword === "edge" || keyword === "graph") {
      this.token = yield;
      if (!this.isAt("[")) throw unexpected(this.token, `\`[\` after \`${keyword}\``);
      const attributes = yield* this.attributes();
      if (keyword !== "graph") scope.addDefaults(keyword, attributes);
      else for (const [name, value] of attributes) this.setting(scope, name, value, line);
      return;
    }
    const first = this.isAtSubgraph() ? undefined : yield* this.id("a statement or `}`");
    if (first && this.isAt("=")) {
      this.token = yield;
      this.setting(scope, first.text, yield* this.id("a value"), line);
      return;
    }
    const chain = [first ? yield* this.nodeList(first, scope, line) : yield* this.subgraph(scope)];
    while (this.isAt("->") || this.isAt("--")) chain.push(yield* this.edgeEnd(scope));
    const given = this.isAt("[") ? yield* this.attributes() : NO_ATTRIBUTES;
    if (first && chain.length === 1) for (const { node } of chain[0]) node.attributes = merged(node.attributes, given);
    for (let at = 1; at < chain.length; at++) this.graph.connect(chain[at - 1], chain[at], scope, given, line);
  }

  private setting(scope: Scope, name: string, value: Id, line: number): void {
    if (!scope.parent) this.graph.settings.set(name, { ...value, line });
  }

  private *edgeEnd(scope: Scope): Parsing<End[]> {
    const [kind, mark] = this.graph.directed ? ["digraph", "->"] : ["graph", "--"];
    if (!this.isAt(mark)) throw malformed(`a \`${kind}\` has no \`${this.token.text}\``, `write \`${mark}\``);
    this.token = yield;
    const { line } = this.token;
    if (this.isAtSubgraph()) return yield* this.subgraph(scope);
    return yield* this.nodeList(yield* this.id(`a node after \`${mark}\``), scope, line);
  }

  private *nodeList(first: Id, scope: Scope, line: number): Parsing<End[]> {
    const ends: End[] = [];
    for (let name = first; ; name = yield* this.id("a node after `,`")) {
      let port: string | undefined;
      while (this.isAt(":")) {
        this.token = yield;
        port = (port === undefined ? "" : `${port}:`) + (yield* this.id("a port after `:`")).text;
      }
      ends.push({ node: this.graph.mention(name.text, scope, line), port });
      if (!this.isAt(",")) return ends;
      this.token = yield;
    }
  }

  private *subgraph(parent: Scope): Parsing<End[]> {
    if (!this.isAt("{")) this.token = yield;
    const scope = parent.subgraph(this.isAt("{") ? undefined : (yield* this.id("a name or `{`")).text);
    if (this.isAt("{")) yield* this.block(scope);
    return Array.from(scope.members, (node) => ({ node }));
  }

  private *attributes(): Parsing<Attributes> {
    const attributes = new Map<string, Id>();
    while (this.isAt("[")) {
      this.token = yield;
      while (!this.isAt("]")) {
        const { text: name } = yield* this.id("an attribute or `]`");
        yield* this.expect("=");
        attributes.set(name, yield* this.id(`a value for \`${name}\``));
        if (this.isAt(",") || this.isAt(";")) this.token = yield;
      }
      this.token = yield;
    }
    return attributes;
  }

  private *id(expected: string): Parsing<Id> {
    const first = this.token;
    if (first.kind === "mark" || first.kind === "end" || this.keyword()) throw unexpected(first, expected);
    this.token = yield;
    if (first.kind === "word") return { text: first.text };
    if (first.kind === "html") return { text: innerText(first), isHtml: true };
    let text = unquote(first);
    while (this.isAt("+")) {
      const next = yield;
      if (next.kind !== "quoted") throw unexpected(next, "a string in quotes after `+`");
      text += unquote(next);
      this.token = yield;
    }
    return { text };
  }

  private *expect(mark: string): Parsing {
    if (!this.isAt(mark)) throw unexpected(this.token, `\`${mark}\``);
    this.token = yield;
  }

  private isAt(mark: string): boolean {
    return this.token.text === mark;
  }

  private isAtSubgraph(): boolean {
    return this.isAt("{") || this.keyword() === "subgraph";
  }

  private keyword(): string | undefined {
    return KEYWORD.test(this.token.text) ? this.token.text.toLowerCase() : undefined;
  }
}
