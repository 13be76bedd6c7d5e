import { formatValue } from "@minigql/graph";
import { NotGraphData } from "../../../faults.js";
import { MARK } from "../../../json/preamble.js";
import type { Loader } from "../../../load/loader.js";
import type { Source } from "../../../sources/source.js";
import { DocumentBuilder } from "../reading/builder.js";
import {
  addAside,
  addField,
  type EdgeDraft,
  type Fields,
  malformed,
  type NodeDraft,
  STRING,
  takeLabels,
  takeText,
  textOf,
} from "../reading/drafts.js";
import { NodeNest } from "../reading/node-nest.js";
import { type Element, splitLabels } from "../record.js";
import { readXml, type Tag, textVisitor, type Visitor } from "../syntax/xml.js";
import { visitDrawing } from "./drawing.js";
import { fieldOf, KeyTable } from "./keys.js";

/** The XML attributes of a node or an edge that are not data. */
const STRUCTURE: Record<Element, RegExp> = {
  node: /^(?:id|labels|xmlns)$|[:.]/,
  edge: /^(?:id|source|target|directed|label|xmlns)$|[:.]/,
};

function isUndirected({ attributes }: Tag, name: string, yes: RegExp, no: RegExp): boolean | undefined {
  const text = attributes[name];
  if (text === undefined) return undefined;
  if (yes.test(text.trim())) return true;
  if (no.test(text.trim())) return false;
  throw malformed(`\`${name}\` cannot be ${formatValue(text)}`);
}

class GraphmlReader implements Visitor {
  hasGraph = false;
  private readonly keys = new KeyTable();
  private readonly nest: NodeNest;

  constructor(private readonly builder: DocumentBuilder) {
    this.nest = new NodeNest(builder);
  }

  child(tag: Tag): Visitor | undefined {
    if (tag.name === "key") return this.keys.declare(tag);
    if (tag.name === "node" || tag.name === "edge") throw malformed(`the \`<${tag.name}>\` is outside a \`<graph>\``);
    if (tag.name !== "graph") return undefined;
    if (!this.hasGraph) return this.graph(tag);
    this.builder.skip("every graph after the first", tag.line, "put each graph in a file of its own");
    return undefined;
  }

  private graph(tag: Tag): Visitor {
    this.hasGraph = true;
    const undirected = isUndirected(tag, "edgedefault", /^undirected$/i, /^directed$/i) ?? false;
    return {
      child: (inner) => {
        const { name, line } = inner;
        if (name === "node") return this.node(inner);
        if (name === "edge") return this.edge(inner, undirected);
        if (name === "key") return this.keys.declare(inner);
        if (name === "data" && this.keys.find("graph", inner).name === MARK) {
          return textVisitor((text) => this.builder.adopt(text, line));
        }
        return name === "data" || name === "desc" ? undefined : this.skip(inner);
      },
    };
  }

  private node(tag: Tag): Visitor {
    const { id = "", labels } = tag.attributes;
    const node: NodeDraft = { line: tag.line, name: id, fields: new Map() };
    this.nest.enter(node);
    return this.content("node", tag, node.fields, () => {
      const listed = takeLabels(node.fields) ?? (labels === undefined ? undefined : splitLabels(labels));
      node.labels = listed ?? takeText(node.fields, "labelV")?.split("::").filter(Boolean);
      this.nest.leave();
    });
  }

  private edge(tag: Tag, byDefault: boolean): Visitor {
    const { source = "", target = "", label } = tag.attributes;
    const undirected = isUndirected(tag, "directed", /^(?:false|0)$/i, /^(?:true|1)$/i) ?? byDefault;
    const fields: Fields = new Map();
    const edge: EdgeDraft = { line: tag.line, source, target, undirected, fields, label: undefined };
    const takeLabel = (): void => {
      edge.label = takeText(fields, "labelE") ?? label;
      const field = fields.get("label");
      if (!field || this.builder.isOwn) return;
      if (edge.label === undefined && (field.type ?? STRING) === STRING) edge.label = takeText(fields, "label");
      // Neo4j gives the label twice.
      else if (textOf(fields, "label") === label) fields.delete("label");
    };
    return this.content("edge", tag, fields, () => this.builder.addEdge(edge), takeLabel);
  }

  /** Fills the fields of a node or an edge. `onData` sees them before yEd's text is among them. */
  private content(element: Element, tag: Tag, fields: Fields, onEnd: () => void, onData?: () => void): Visitor {
    const drawn: string[] = [];
    let description = "";
    return {
      child: (inner) => {
        if (inner.name === "data") return this.data(element, inner, fields, drawn);
        if (inner.name === "graph") return this.graph(inner);
        if (inner.name === "port") return { child: (part) => (part.name === "data" ? this.skip(inner) : undefined) };
        if (inner.name !== "desc") return this.skip(inner);
        return textVisitor((text) => {
          description = text;
        });
      },
      end: () => {
        for (const [key, text] of this.keys.defaults[element]) {
          if (!fields.has(key.name)) fields.set(key.name, fieldOf(key, text));
        }
        for (const name in tag.attributes) {
          if (!STRUCTURE[element].test(name)) addAside(fields, name, { text: tag.attributes[name] ?? "" });
        }
        onData?.();
        if (drawn.length > 0) addAside(fields, "label", { text: drawn.join("\n"), type: STRING });
        if (description !== "") addAside(fields, "desc", { text: description, type: STRING });
        onEnd();
      },
    };
  }

  private data(element: Element, tag: Tag, fields: Fields, drawn: string[]): Visitor {
    const key = this.keys.find(element, tag);
    let all = "";
    let hasMarkup = false;
    return {
      text(text) {
        all += text;
      },
      child: (inner) => {
        hasMarkup = true;
        if (!key.isDrawing) this.builder.skip(`the XML elements within \`${key.name}\``, inner.line);
        return visitDrawing(inner, drawn);
      },
      end() {
        if (!hasMarkup || all.trim() !== "") addField(fields, key.name, fieldOf(key, all));
      },
    };
  }

  private skip({ name, line }: Tag): undefined {
    const hint = name === "hyperedge" ? "an edge has two ends; make each hyperedge a node" : undefined;
    this.builder.skip(name === "port" ? "the data of every `<port>`" : `every \`<${name}>\``, line, hint);
    return undefined;
  }
}

export async function read(source: Source, loader: Loader): Promise<void> {
  const builder = new DocumentBuilder(loader, source.name);
  const reader = new GraphmlReader(builder);
  await readXml(source, loader, "graphml", reader);
  if (!reader.hasGraph) throw new NotGraphData("the GraphML has no `<graph>`");
  builder.finish();
}
