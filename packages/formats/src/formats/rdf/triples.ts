import { IntList, Neighbours } from "@minigql/graph/internal";
import type { Loader } from "../../load/loader.js";
import { detached } from "../documents/reading/attribute-store.js";
import { localName, spellLiteral, type Term, type Triple, valueOfLiteral } from "./terms.js";

/** RDF, RDF Schema and OWL, whose predicates have the first claim to their local names. */
const STANDARD = /^http:\/\/www\.w3\.org\/(?:1999\/02\/22-rdf-syntax-ns|2000\/01\/rdf-schema|2002\/07\/owl)#/;

/** Adds the triples of one file to the graph: each term is a node, and each triple an edge. */
export class TripleLoader {
  private readonly nodesByKey = new Map<string, number>();
  private readonly blanks = new Map<string, number>();
  /** By predicate: the subject, the object and the line of each triple. They wait until all predicates are known. */
  private readonly waiting = new Map<string, IntList>();
  private readonly firstNode: number;
  private readonly neighbours = new Neighbours();
  private hasSkipped = false;

  constructor(
    private readonly loader: Loader,
    private readonly file: string,
  ) {
    this.firstNode = loader.graph.nodes.nextId;
  }

  add({ subject, predicate, object }: Triple, line: number): void {
    if (subject.termType === "Quad" || object.termType === "Quad") {
      const message = "skipped the statements about triple terms";
      if (!this.hasSkipped) this.loader.warn({ code: "SkippedData", message }, { file: this.file, line });
      this.hasSkipped = true;
      return;
    }
    let triples = this.waiting.get(predicate.value);
    if (!triples) {
      triples = new IntList();
      this.waiting.set(detached(predicate.value), triples);
    }
    triples.push(this.nodeFor(subject, line));
    triples.push(this.nodeFor(object, line));
    triples.push(line);
  }

  finish(): void {
    const inOrder = [...this.waiting].sort(([a], [b]) => Number(STANDARD.test(b)) - Number(STANDARD.test(a)));
    for (const [iri, triples] of inOrder) this.link(iri, triples.view());
  }

  private nodeFor(term: Term, line: number): number {
    const isBlank = term.termType === "BlankNode";
    const known = isBlank ? this.blanks : this.nodesByKey;
    const key = term.termType === "Literal" ? spellLiteral(term) : term.value;
    let node = known.get(key);
    if (node === undefined) {
      const kept = detached(key);
      node = isBlank
        ? this.addNode("Blank", `_:b${this.loader.graph.nodes.nextId}`, line)
        : this.named(term, kept, line);
      known.set(kept, node);
    }
    return node;
  }

  /** An IRI or a literal is the same node in every file. */
  private named(term: Term, key: string, line: number): number {
    const { nodes } = this.loader.graph;
    const label = term.termType === "Literal" ? "Literal" : "Resource";
    const holders = this.firstNode > 0 ? nodes.keys.index().find(key) : [];
    const earlier = holders.find((id) => nodes.exists(id) && nodes.labelsOf(id).includes(label));
    if (earlier !== undefined) return earlier;
    const node = this.addNode(label, key, line);
    if (label === "Resource") {
      nodes.column("name").set(node, localName(key));
      nodes.column("iri").set(node, key);
      return node;
    }
    const value = valueOfLiteral(term);
    nodes.column("value").set(node, typeof value === "string" ? detached(value) : value);
    if (term.language) nodes.column("language").set(node, term.language);
    else if (term.datatype && key.endsWith(">")) nodes.column("datatype").set(node, detached(term.datatype.value));
    return node;
  }

  private addNode(label: string, key: string, line: number): number {
    const { nodes } = this.loader.graph;
    const node = nodes.add(nodes.codeFor([label]));
    nodes.keys.set(node, key);
    this.loader.originsIn(this.file, "node").note(node, line);
    return node;
  }

  /** A graph in RDF is a set, so a triple that is stated again adds nothing. */
  private link(iri: string, triples: Int32Array): void {
    const { nodes, edges } = this.loader.graph;
    const label = this.labelFor(iri, triples[2]);
    const repeated = new Set<number>();
    const fresh = new IntList();
    for (let at = 0; at < triples.length; at += 3) {
      const pair = triples[at] * nodes.nextId + triples[at + 1];
      if (!repeated.has(pair) && !this.wasStated(label, triples[at], triples[at + 1])) fresh.push(at);
      repeated.add(pair);
    }
    for (const at of fresh.view()) {
      const edge = edges.add(edges.codeFor(label), triples[at], triples[at + 1]);
      edges.column("iri").set(edge, iri);
      this.loader.originsIn(this.file, "edge").note(edge, triples[at + 2]);
    }
  }

  private wasStated(label: string, subject: number, object: number): boolean {
    const earlier = Math.max(subject, object) < this.firstNode && this.loader.graph.edges.adjacency(label, "outgoing");
    if (!earlier) return false;
    earlier.readBetween(subject, object, this.neighbours);
    return this.neighbours.end > this.neighbours.start;
  }

  /** The local name, unless that stands for another IRI already. */
  private labelFor(iri: string, line: number): string {
    const { edges } = this.loader.graph;
    if (edges.countWithLabel(iri) > 0) return iri;
    const name = localName(iri);
    const holder = edges.withLabel(name).findLast((edge) => edges.get(edge, "iri") !== null);
    const taken = holder === undefined ? iri : edges.get(holder, "iri");
    if (taken === iri) return name;
    const message = `the label \`${name}\` stands for <${taken}>, so the edges of <${iri}> are labelled with that whole IRI`;
    this.loader.warn({ code: "AmbiguousLabel", message }, { file: this.file, line });
    return iri;
  }
}
