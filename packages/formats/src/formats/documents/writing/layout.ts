import { formatFloat, type Graph, isList, kindOf, type Value } from "@minigql/graph/internal";
import { encodeType, MARK, VERSION } from "../../../json/preamble.js";
import { encodeValue } from "../../../json/values.js";
import { DEFAULT_EDGE_LABEL } from "../../../load/file-labels.js";
import { type Element, type FieldPlan, joinLabels, KEY_FIELD } from "../record.js";
import { planFields } from "./field-plans.js";
import { printableJson } from "./text.js";

/** What a format can hold. */
export interface Dialect {
  /** The nearest text that the field can hold. */
  approximate(text: string, field?: string): string;
  /** The nearest name that a field can have. By default, any text that can be held. */
  respell?(name: string): string;
  /** Whether a key that can be held can also name its node. By default, all can. */
  isName?(key: string): boolean;
  /** The fields that mean something to the format. */
  readonly reserved: Readonly<Record<Element, RegExp>>;
  /** Where a node's labels go, and how. By default, in `labels` as `:A:B`. */
  readonly labels?: { readonly field: string; join(labels: readonly string[]): string };
  /** A field that other programs expect on every node. */
  readonly caption?: string;
}

export interface Entry {
  readonly field: string;
  readonly kind: FieldPlan["kind"];
  readonly text: string;
}

export interface NodeLayout {
  readonly name: string;
  readonly entries: readonly Entry[];
}

export interface EdgeLayout {
  readonly source: string;
  readonly target: string;
  /** Nothing for the label that edges have by default. */
  readonly label?: string;
  readonly undirected: boolean;
  readonly entries: readonly Entry[];
}

function plainText(value: Value): string {
  if (isList(value)) return printableJson(encodeValue(value, undefined));
  return typeof value === "number" ? formatFloat(value) : String(value);
}

function stringEntry(field: string, text: string): Entry {
  return { field, kind: "string", text };
}

/** A graph as names and fields of text, from which it can be read back exactly. A writer only adds the syntax. */
export class Layout {
  /** Whether there are edges and all are undirected. */
  readonly undirected: boolean;
  private readonly plans: Record<Element, readonly FieldPlan[]>;
  private readonly namesAreKeys: boolean;
  private readonly caption?: string;
  private readonly labels: NonNullable<Dialect["labels"]>;

  constructor(
    private readonly graph: Graph,
    private readonly dialect: Dialect,
  ) {
    const { nodes, edges } = graph;
    const { reserved, caption, respell = dialect.approximate } = dialect;
    this.undirected = edges.count > 0 && edges.ids().every((id) => edges.isUndirected(id));
    this.plans = { node: planFields(nodes, respell, reserved.node), edge: planFields(edges, respell, reserved.edge) };
    const keys = Array.from(nodes.ids(), (id) => nodes.keyOf(id) ?? "");
    this.namesAreKeys =
      keys.every((key) => this.holds(key) && (dialect.isName?.(key) ?? true)) && new Set(keys).size === keys.length;
    this.caption = this.plans.node.some(({ field }) => field === caption) ? undefined : caption;
    this.labels = dialect.labels ?? { field: "labels", join: joinLabels };
  }

  /** Every field that an element may have, for the formats that declare them. */
  fields(element: Element): Pick<Entry, "field" | "kind">[] {
    const ofNodes = [this.labels.field, ...(this.namesAreKeys ? [] : [KEY_FIELD])];
    const structure = [...(element === "node" ? ofNodes : []), MARK];
    return [...this.plans[element], ...structure.map((field) => stringEntry(field, ""))];
  }

  /** The text of the graph's field `minigql`. */
  record(): string {
    const { graph, namesAreKeys, caption } = this;
    const { nodeTypes, relationTypes } = graph.schema();
    const rows = (element: Element): string[][] =>
      this.plans[element].map(({ field, attribute, kind }) => [field, attribute, kind]);
    const record = {
      version: VERSION,
      namesAreKeys,
      caption,
      nodeFields: rows("node"),
      edgeFields: rows("edge"),
      nodeAttributes: this.plans.node.map(({ attribute }) => attribute),
      edgeAttributes: this.plans.edge.map(({ attribute }) => attribute),
      nodeTypes: nodeTypes.map((type) => JSON.parse(encodeType(type))),
      relationTypes: relationTypes.map((type) => JSON.parse(encodeType(type))),
      indexes: graph.indexes,
    };
    return printableJson(JSON.stringify(record));
  }

  *nodes(): Iterable<NodeLayout> {
    const { nodes } = this.graph;
    const { approximate } = this.dialect;
    for (const id of nodes.ids()) {
      const [name, key, labels] = [this.nameOf(id), nodes.keyOf(id), nodes.labelsOf(id)];
      const entries: Entry[] = [];
      const exact: string[] = [];
      if (this.caption) entries.push(stringEntry(this.caption, name));
      if (labels.length > 0) entries.push(stringEntry(this.labels.field, approximate(this.labels.join(labels))));
      if (labels.some((label) => label.includes(":") || !this.holds(label)))
        exact.push(`"labels":${JSON.stringify(labels)}`);
      if (key !== undefined && !this.namesAreKeys) {
        entries.push(stringEntry(KEY_FIELD, approximate(key)));
        if (!this.holds(key)) exact.push(`"key":${JSON.stringify(key)}`);
      }
      yield { name, entries: this.withAttributes("node", id, entries, exact) };
    }
  }

  *edges(): Iterable<EdgeLayout> {
    const { edges } = this.graph;
    for (const id of edges.ids()) {
      const label = edges.labelOf(id);
      const shown = this.dialect.approximate(label, "label");
      yield {
        source: this.nameOf(edges.sourceOf(id)),
        target: this.nameOf(edges.targetOf(id)),
        label: label === DEFAULT_EDGE_LABEL ? undefined : shown,
        undirected: edges.isUndirected(id),
        entries: this.withAttributes(
          "edge",
          id,
          [],
          shown === label && label !== "" ? [] : [`"labels":${JSON.stringify([label])}`],
        ),
      };
    }
  }

  private withAttributes(element: Element, id: number, entries: Entry[], exact: string[]): Entry[] {
    const table = this.graph.table(element);
    const values: string[] = [];
    for (const { field, attribute, kind } of this.plans[element]) {
      const value = table.get(id, attribute);
      if (value === null) continue;
      const plain = plainText(value);
      const text = kind === "string" ? this.dialect.approximate(plain, field) : plain;
      entries.push({ field, kind, text });
      if (text === plain && text !== "" && kindOf(value) === kind) continue;
      values.push(`[${JSON.stringify(attribute)},${encodeValue(value, undefined)}]`);
    }
    if (values.length > 0) exact.push(`"values":[${values.join()}]`);
    if (exact.length > 0) entries.push(stringEntry(MARK, printableJson(`{${exact.join()}}`)));
    return entries;
  }

  /** An empty field reads as unset. */
  private holds(text: string): boolean {
    return text !== "" && this.dialect.approximate(text) === text;
  }

  private nameOf(node: number): string {
    return (this.namesAreKeys ? this.graph.nodes.keyOf(node) : undefined) ?? String(node);
  }
}

/** The type's name in GraphML and GEXF. */
export function xmlType(kind: Entry["kind"]): string {
  return kind === "int" ? "long" : kind === "float" ? "double" : kind === "bool" ? "boolean" : "string";
}
