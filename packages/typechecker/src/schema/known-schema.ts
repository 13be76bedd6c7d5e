import type { Attribute, NodeType, RelationType, Schema } from "@minigql/graph";

export type Element = "node" | "edge";

/** A node type or a relation type. An inferred one gains attributes as the program sets them. */
export interface KnownType {
  readonly label: string;
  readonly source?: string;
  readonly target?: string;
  declared: boolean;
  readonly attributes: Map<string, Attribute>;
  /** The types that the program gives to some of the same nodes. */
  companions?: ReadonlySet<KnownType>;
}

/** The types whose elements a write to elements of these can change. */
export function withCompanions(types: readonly KnownType[]): KnownType[] {
  return [...new Set(types.flatMap((type) => [type, ...(type.companions ?? [])]))];
}

export function isDeclared(type: KnownType, attribute: Attribute): boolean {
  return type.declared && !attribute.inferred;
}

/** The schema as it will be at each point of a program. */
export class KnownSchema {
  private readonly types: Record<Element, Map<string, KnownType[]>> = { node: new Map(), edge: new Map() };
  hasDeclarations = false;

  constructor(schema: Schema) {
    this.add(schema);
  }

  /** Whether only declared types may be written. It is so in an empty graph too. */
  get isClosed(): boolean {
    return this.hasDeclarations || this.types.node.size === 0;
  }

  /** A declaration wins over what was known of the type. */
  add({ nodeTypes, relationTypes }: Schema): void {
    for (const type of nodeTypes) this.put("node", type);
    for (const type of relationTypes) this.put("edge", type);
  }

  /** Gives the way back to the schema as it is now. Each type stays the same object. */
  mark(): () => void {
    const { hasDeclarations } = this;
    const types = { node: new Map(this.types.node), edge: new Map(this.types.edge) };
    const states = [...this.typesOf("node"), ...this.typesOf("edge")].map((type) => ({
      type,
      declared: type.declared,
      attributes: [...type.attributes],
    }));
    return () => {
      this.hasDeclarations = hasDeclarations;
      Object.assign(this.types, types);
      for (const { type, declared, attributes } of states) {
        type.declared = declared;
        type.attributes.clear();
        for (const [name, attribute] of attributes) type.attributes.set(name, attribute);
      }
    };
  }

  /** The type, added as an inferred one if it is new. */
  widen(element: Element, label: string, source?: string, target?: string): KnownType {
    return (
      this.find(element, label, source, target) ??
      this.put(element, { label, source, target, attributes: [], declared: false })
    );
  }

  /** An inferred attribute of that name, or every one, may be unset from now on. */
  allowUnset(name?: string, types: readonly KnownType[] = [...this.typesOf("node"), ...this.typesOf("edge")]): void {
    for (const type of withCompanions(types)) {
      for (const attribute of name === undefined ? type.attributes.values() : [type.attributes.get(name)]) {
        if (attribute && !isDeclared(type, attribute))
          type.attributes.set(attribute.name, { ...attribute, optional: true });
      }
    }
  }

  /** Values that show only when the query runs are written to elements of these types. */
  allowAnyValue(types: readonly KnownType[]): void {
    for (const type of withCompanions(types)) {
      for (const attribute of type.attributes.values()) {
        if (!isDeclared(type, attribute))
          type.attributes.set(attribute.name, { ...attribute, type: { kind: "any" }, optional: true });
      }
    }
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
    const before = this.find(element, type.label, type.source, type.target);
    const known = before ?? { ...type, attributes: new Map<string, Attribute>() };
    if (!before) this.types[element].set(type.label, [...this.typesOf(element, [type.label]), known]);
    // The same object stays, with what is known of the elements that exist already.
    for (const [name, old] of known.declared ? [] : known.attributes)
      known.attributes.set(name, { ...old, inferred: true });
    for (const attribute of type.attributes) {
      const old = known.attributes.get(attribute.name);
      const hasGaps = attribute.hasGaps || (before !== undefined && (!old || old.optional || old.hasGaps));
      known.attributes.set(attribute.name, { ...attribute, hasGaps });
    }
    known.declared = type.declared;
    this.hasDeclarations ||= type.declared;
    return known;
  }
}
