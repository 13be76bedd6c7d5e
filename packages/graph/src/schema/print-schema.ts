import type { Attribute, AttributeType, Schema } from "./schema.js";

export function printAttributeType(type: AttributeType): string {
  return type.kind === "list" ? `[${printAttributeType(type.element)}]` : type.kind;
}

/** The schema as MiniGQL declarations, one to a line. `printName` quotes the names that need it. */
export function printSchema(schema: Schema, printName: (name: string) => string): string {
  const braces = (attributes: readonly Attribute[]): string => {
    const parts = attributes.map(
      ({ name, type, optional, key }) =>
        `${printName(name)} ${printAttributeType(type)}${optional ? "?" : ""}${key ? " key" : ""}`,
    );
    return `{${parts.join(", ")}}`;
  };
  const nodes = schema.nodeTypes.map(({ label, attributes }) => `(:${printName(label)} ${braces(attributes)})`);
  const relations = schema.relationTypes.map(({ source, label, target, attributes }) => {
    const inside = attributes.length > 0 ? `${printName(label)} ${braces(attributes)}` : printName(label);
    return `(:${printName(source)}) -[:${inside}]-> (:${printName(target)})`;
  });
  return [...nodes, ...relations].join("\n");
}
