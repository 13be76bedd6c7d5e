import type { Attribute, NodeType, RelationType, Schema } from "@minigql/graph";

export type Element = "node" | "edge";

/** A node type or a relation type. An inferred one gains attributes as the program sets them. */
export interface KnownType {
  readonly label: string;
  readonly source?: string;
  readonly target?: string;
  readonly declared: boolean;
  readonly attributes: Map<string, Attribute>;
}

/** The schema as it will be at each point of a program. */
export class KnownSchema {
  private readonly types: Record<Element, Map<string, KnownType[]>> = { node: new Map(), edge: new Map() };
  private hasDeclarations = false;

  constructor(schema: Schema) {
    this.add(schema);
  }

  /** Whether only declared types may be written. It is so in an empty graph too. */
  get isClosed(): boolean {
    return this.hasDeclarations || this.types.node.size === 0;
  }

  /** A type replaces an earlier one of the same name and ends. */
  add({ nodeTypes, relationTypes }: Schema): void {
    for (const type of nodeTypes) this.put("node", type);
    for (const type of relationTypes) this.put("edge", type);
  }

  /** The type, added as an inferred one if it is new. */
  widen(element: Element, label: string, source?: string, target?: string): KnownType {
    return (
      this.find(element, label, source, target) ??
      this.put(element, { label, source, target, attributes: [], declared: false })
    );
  }

  find(element: Element, label: string, source?: string, target?: string): KnownType | undefined {
    return this.types[element].get(label)?.find((type) => type.source === source && type.target === target);
  }

  labels(element: Element): string[] {
    return [...this.types[element].keys()];
  }

  /** The types that have one of the labels, or without labels all types. */
  typesOf(element: Element, labels: readonly string[] = this.labels(element)): KnownType[] {
    return labels.flatMap((label) => this.types[element].get(label) ?? []);
  }

  private put(element: Element, type: NodeType & Partial<RelationType>): KnownType {
    const known = { ...type, attributes: new Map(type.attributes.map((attribute) => [attribute.name, attribute])) };
    const replaced = this.find(element, type.label, type.source, type.target);
    const others = this.typesOf(element, [type.label]).filter((other) => other !== replaced);
    this.types[element].set(type.label, [...others, known]);
    this.hasDeclarations ||= type.declared;
    return known;
  }
}
