import { Fault } from "@minigql/diagnostics";
import { fitsInt } from "@minigql/graph/internal";
import { cellOf } from "../../../cells/cell.js";
import { located } from "../../../faults.js";
import { MARK } from "../../../json/preamble.js";
import { DEFAULT_EDGE_LABEL } from "../../../load/file-labels.js";
import { missingNode } from "../../../load/key-faults.js";
import { KeySpace } from "../../../load/key-space.js";
import type { Loader } from "../../../load/loader.js";
import type { Element } from "../record.js";
import { AttributeStore, detached } from "./attribute-store.js";
import { type EdgeDraft, type Fields, INT, type NodeDraft, STRING } from "./drafts.js";
import { type Exact, OwnRecord } from "./own-record.js";

function isPlainInt(text: string): boolean {
  return /^(?:0|-?[1-9]\d{0,18})$/.test(text) && (text.length < 19 || fitsInt(BigInt(text)));
}

/** Adds the nodes and edges of one document to the graph. Its edges may come before their nodes. */
export class DocumentBuilder {
  private readonly names = new KeySpace();
  private readonly stores: Record<Element, AttributeStore>;
  private readonly firstNode: number;
  /** The first edge whose ends were not yet known, and all after it, so that edges keep their order. */
  private readonly waiting: EdgeDraft[] = [];
  private readonly skipped = new Set<string>();
  private own?: OwnRecord;

  constructor(
    private readonly loader: Loader,
    private readonly file: string,
  ) {
    this.stores = { node: new AttributeStore(loader, "node"), edge: new AttributeStore(loader, "edge") };
    this.firstNode = loader.graph.nodes.nextId;
  }

  get isOwn(): boolean {
    return this.own !== undefined;
  }

  /** Takes the text of the graph's field `minigql`. */
  adopt(text: string, line: number): void {
    if (this.loader.graph.nodes.nextId > this.firstNode) {
      this.skip(`the schema in \`${MARK}\``, line, "move it before the first node");
      return;
    }
    try {
      this.own = new OwnRecord(text, this.loader);
    } catch (error) {
      throw located(error, { file: this.file, line });
    }
  }

  /** Warns of the first of each kind. */
  skip(what: string, line: number, hint?: string): void {
    if (this.skipped.has(what)) return;
    this.skipped.add(what);
    this.loader.warn({ code: "SkippedData", message: `skipped ${what}`, hint }, { file: this.file, line });
  }

  addNode(draft: NodeDraft): void {
    const { graph, keys } = this.loader;
    const { fields, line } = draft;
    const name = detached(draft.name);
    try {
      if (name === "" && !this.own) throw new Fault("MissingId", "the node has no id");
      const exact = this.own?.takeExact(fields);
      const node = graph.nodes.add(graph.nodes.codeFor(exact?.labels ?? draft.labels ?? []));
      this.loader.originsIn(this.file, "node").note(node, line);
      keys.hasDefinitions = true;
      keys.claim(node, cellOf(name), this.names);
      const key = !this.own || this.own.namesAreKeys ? name : exact?.key;
      if (key !== undefined) graph.nodes.keys.set(node, key);
      if (!this.own && node === this.firstNode) graph.nodes.column("id");
      this.setFields("node", node, fields, exact);
    } catch (error) {
      throw located(error, { file: this.file, line });
    }
  }

  addEdge(draft: EdgeDraft): void {
    const source = this.waiting.length > 0 ? undefined : this.names.get(cellOf(draft.source));
    const target = this.names.get(cellOf(draft.target));
    if (source === undefined || target === undefined) this.waiting.push(draft);
    else this.link(draft, source, target);
  }

  finish(): void {
    for (const draft of this.waiting) {
      const [source, target] = (["source", "target"] as const).map((end) => {
        const node = this.names.get(cellOf(draft[end]));
        if (node !== undefined) return node;
        throw located(missingNode(end, draft[end]), { file: this.file, line: draft.line });
      });
      this.link(draft, source, target);
    }
    if (!this.own && !this.stores.node.has("id")) this.copyKeysToIds();
    this.stores.node.finish();
    this.stores.edge.finish();
  }

  private link({ fields, line, label, undirected }: EdgeDraft, source: number, target: number): void {
    const { edges } = this.loader.graph;
    try {
      const exact = this.own?.takeExact(fields);
      const code = edges.codeFor(exact?.labels?.[0] ?? (label || DEFAULT_EDGE_LABEL));
      const edge = edges.add(code, source, target, undirected);
      this.loader.originsIn(this.file, "edge").note(edge, line);
      this.setFields("edge", edge, fields, exact);
    } catch (error) {
      throw located(error, { file: this.file, line });
    }
  }

  private setFields(element: Element, id: number, fields: Fields, exact: Exact | undefined): void {
    const store = this.stores[element];
    if (this.own && exact) this.own.store(store, element, id, fields, exact);
    else for (const [name, field] of fields) store.set(id, name, field);
  }

  /** Ids are ints or text. As floats, `1.1` and `1.10` would be the same. */
  private copyKeysToIds(): void {
    const { nodes } = this.loader.graph;
    const keys = Array.from(
      { length: nodes.nextId - this.firstNode },
      (_, at) => nodes.keyOf(this.firstNode + at) ?? "",
    );
    const type = keys.every(isPlainInt) ? INT : STRING;
    for (const [at, text] of keys.entries()) this.stores.node.set(this.firstNode + at, "id", { text, type });
  }
}
