import type { DocumentBuilder } from "./builder.js";
import { addAside, type NodeDraft, STRING } from "./drafts.js";

/** Flattens nodes that hold other nodes. They are added in the order in which they start, each with its `parent`. */
export class NodeNest {
  private readonly open: NodeDraft[] = [];
  private readonly started: NodeDraft[] = [];

  constructor(private readonly builder: DocumentBuilder) {}

  enter(node: NodeDraft): void {
    this.open.push(node);
    this.started.push(node);
  }

  leave(): void {
    const [node, parent] = [this.open.pop(), this.open.at(-1)];
    if (node && parent) addAside(node.fields, "parent", { text: parent.name, type: STRING });
    else for (const draft of this.started.splice(0)) this.builder.addNode(draft);
  }
}
