import type { Attribute, AttributeType, Schema } from "./schema.js";

export function printAttributeType(type: AttributeType): string {
  return type.kind === "list" ? `[${printAttributeType(type.element)}]` : type.kind;
}

/** What follows an attribute's name in a declaration. */
export function printDeclaredType({ type, optional, key }: Attribute): string {
  return `${printAttributeType(type)}${optional ? "?" : ""}${key ? " key" : ""}`;
}

/** The schema as MiniGQL declarations, one to a line. `printName` quotes the names that need it. */
export function printSchema(schema: Schema, printName: (name: string) => string): string {
  const braces = (attributes: readonly Attribute[]): string => {
    const parts = attributes.map((attribute) => `${printName(attribute.name)} ${printDeclaredType(attribute)}`);
    return `{${parts.join(", ")}}`;
  };
  const nodes = schema.nodeTypes.map(({ label, attributes }) => `(:${printName(label)} ${braces(attributes)})`);
  const relations = schema.relationTypes.map(({ source, label, target, attributes }) => {
    const inside = attributes.length > 0 ? `${printName(label)} ${braces(attributes)}` : printName(label);
    return `(:${printName(source)}) -[:${inside}]-> (:${printName(target)})`;
  });
  return [...nodes, ...relations].join("\n");
}
