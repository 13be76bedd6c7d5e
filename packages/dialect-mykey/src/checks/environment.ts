import { didYouMean } from "@minigql/diagnostics";
import { reject } from "@minigql/dialect/internal";
import type { Graph } from "@minigql/graph";
import type { Element, Name, PropertyType } from "../syntax/tree.js";

/** `null` is the type of that literal, which fits every property. */
export type Type = PropertyType | Element | "null" | "labels";

/** Messages put `Type` before each. */
const KINDS: Readonly<Record<Exclude<Type, "null">, string>> = {
  integer: "Int",
  string: "String",
  boolean: "Bool",
  labels: "Label",
  node: "Node",
  edge: "Relationship",
};

const NAMED = {
  label: { code: "UnknownLabel", noun: "Label", kind: "Label" },
  type: { code: "UnknownRelation", noun: "Type", kind: "RelType" },
  property: { code: "UnknownAttribute", noun: "Property", kind: "Property" },
} as const;

type Role = keyof typeof NAMED;

export function isPropertyType(type: Type): type is PropertyType {
  return type === "string" || type === "integer" || type === "boolean";
}

function lacks(code: string, { text, span }: Name, kind: string, hint: string): never {
  reject(code, `Identifier ${text} exists but does not have Type${kind}`, span, hint);
}

/** The names that a program may use at one point: those of the file, and those that it has made since. */
export class Environment {
  readonly variables: Map<string, Element> = new Map();
  private readonly names: { label: Set<string>; type: Set<string>; property: Map<string, PropertyType> };

  /** New properties are added to `properties`. */
  constructor({ nodes, edges }: Graph, properties: Map<string, PropertyType>) {
    this.names = { label: new Set(nodes.labelsInUse()), type: new Set(edges.labelsInUse()), property: properties };
  }

  require(role: Role, name: Name): void {
    if (this.names[role].has(name.text)) return;
    const { code, noun, kind } = NAMED[role];
    const other = this.roleOf(name);
    if (other) lacks(code, name, kind, `it is a ${other}`);
    reject(code, `${noun} not found: ${name.text}`, name.span, didYouMean(name.text, this.names[role].keys()));
  }

  addType({ text }: Name): void {
    this.names.type.add(text);
  }

  read(property: Name): PropertyType {
    this.require("property", property);
    return this.names.property.get(property.text) as PropertyType;
  }

  /** All the types must be the property's. A new property takes the first. */
  write(property: Name, given: readonly Type[]): void {
    const { text, span } = property;
    const types = given.filter((type) => type !== "null");
    const own = this.names.property.get(text) ?? types.find(isPropertyType);
    if (!own) {
      const hint =
        didYouMean(text, this.names.property.keys()) ?? "a new property needs a string, an integer or a boolean";
      reject("UnknownAttribute", `Property not found: ${text}`, span, hint);
    }
    const misfit = types.find((type) => type !== own);
    if (misfit) lacks("InvalidPropertyType", property, KINDS[misfit], `it has Type${KINDS[own]}`);
    this.names.property.set(text, own);
  }

  /** A variable in a pattern, which may be new. */
  bind(variable: Name, element: Element): void {
    const own = this.variables.get(variable.text) ?? element;
    if (own !== element) lacks("VariableTypeConflict", variable, KINDS[element], `it has Type${KINDS[own]}`);
    this.variables.set(variable.text, element);
  }

  variable({ text, span }: Name, message = `Identifier ${text} not found in environment`): Element {
    const hint = (): string => didYouMean(text, this.variables.keys()) ?? "a variable comes from a pattern";
    return this.variables.get(text) ?? reject("UndefinedVariable", message, span, hint());
  }

  /** A name that stands alone as a value. */
  value(name: Name): Element {
    const role = this.variables.has(name.text) ? undefined : this.roleOf(name);
    if (!role) return this.variable(name);
    const hint =
      role === "property" ? `read it from a variable: \`n.${name.text}\`` : `test for it with \`n:${name.text}\``;
    reject("UndefinedVariable", `Identifier does not correspond to a type: ${name.text}`, name.span, hint);
  }

  private roleOf({ text }: Name): Role | undefined {
    return (["label", "type", "property"] as const).find((role) => this.names[role].has(text));
  }
}
