import { cellOf } from "../../cells/cell.js";
import { KeySpace } from "../../load/key-space.js";
import type { Loader } from "../../load/loader.js";
import { detached } from "../documents/reading/attribute-store.js";

/** Adds nodes that have only a key, and edges that have only a label. */
export class BareBuilder {
  private readonly names = new KeySpace();

  constructor(
    private readonly loader: Loader,
    private readonly file: string,
  ) {}

  node(name: string, line: number): number {
    const { nodes } = this.loader.graph;
    let node = this.names.get(cellOf(name));
    if (node === undefined) {
      const key = detached(name);
      node = nodes.add(nodes.codeFor([]));
      nodes.keys.set(node, key);
      this.names.set(cellOf(key), node);
      this.loader.originsIn(this.file, "node").note(node, line);
    }
    return node;
  }

  edge(from: string, label: string, to: string, line: number): void {
    const { edges } = this.loader.graph;
    const edge = edges.add(edges.codeFor(label), this.node(from, line), this.node(to, line));
    this.loader.originsIn(this.file, "edge").note(edge, line);
  }
}
