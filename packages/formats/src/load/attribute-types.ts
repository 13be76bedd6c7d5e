import { type AttributeType, type Graph, type Schema, typeIdentity, UNLABELLED } from "@minigql/graph/internal";

type TypesByName = ReadonlyMap<string, AttributeType>;

const NO_TYPES: TypesByName = new Map();

/** What a schema says about the attributes of single elements. */
export class AttributeTypes {
  private readonly byIdentity = new Map<string, Schema["nodeTypes"][number]>();
  private readonly byCodes = new Map<number | string, TypesByName>();

  constructor(
    private readonly graph: Graph,
    private readonly schema: Schema,
  ) {
    for (const type of [...schema.nodeTypes, ...schema.relationTypes]) this.byIdentity.set(typeIdentity(type), type);
  }

  mentions(element: "node" | "edge", name: string): boolean {
    const types = element === "node" ? this.schema.nodeTypes : this.schema.relationTypes;
    return types.some((type) => type.attributes.some((attribute) => attribute.name === name));
  }

  /** Where the element's types disagree on an attribute, the first one counts. */
  of(element: "node" | "edge", id: number): TypesByName {
    if (this.byIdentity.size === 0) return NO_TYPES;
    const { nodes, edges } = this.graph;
    const codes =
      element === "node"
        ? nodes.labelCodes[id]
        : `${nodes.labelCodes[edges.sourceOf(id)]} ${edges.labelCodes[id]} ${nodes.labelCodes[edges.targetOf(id)]}`;
    let types = this.byCodes.get(codes);
    if (!types) {
      const attributes = this.identities(element, id).flatMap((type) => this.byIdentity.get(type)?.attributes ?? []);
      types = new Map(attributes.reverse().map(({ name, type }) => [name, type]));
      this.byCodes.set(codes, types);
    }
    return types;
  }

  private identities(element: "node" | "edge", id: number): string[] {
    const { nodes, edges } = this.graph;
    const labelsOf = (node: number): readonly string[] =>
      nodes.labelsOf(node).length > 0 ? nodes.labelsOf(node) : [UNLABELLED];
    if (element === "node") return labelsOf(id).map((label) => typeIdentity({ label }));
    return labelsOf(edges.sourceOf(id)).flatMap((source) =>
      labelsOf(edges.targetOf(id)).map((target) => typeIdentity({ source, label: edges.labelOf(id), target })),
    );
  }
}
