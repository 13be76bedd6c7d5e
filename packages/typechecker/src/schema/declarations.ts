import type { Attribute, AttributeType, NodeType, RelationType, Schema } from "@minigql/graph";
import { printAttributeType, typeIdentity } from "@minigql/graph/internal";
import type { Declaration, TypeExpression } from "@minigql/parser/internal";
import type { ProgramState } from "../checker.js";
import type { Reporter } from "../reporter.js";
import { duplicateAttribute } from "../rules/declarations/attribute-is-unique.js";
import { expectDeclaredEnd } from "../rules/declarations/ends-are-declared.js";
import { expectRequiredKey } from "../rules/declarations/key-is-required.js";
import { duplicateNodeType } from "../rules/declarations/node-type-is-unique.js";
import { expectOnlyAdditions } from "../rules/declarations/redeclaration-only-adds.js";
import { duplicateRelationType } from "../rules/declarations/relation-type-is-unique.js";
import { expectKnownType } from "../rules/declarations/type-exists.js";

type State = Pick<ProgramState, "schema" | "reporter">;

function attributeType(type: TypeExpression, reporter: Reporter): AttributeType {
  return type.kind === "list"
    ? { kind: "list", element: attributeType(type.element, reporter) }
    : expectKnownType(type.name, type.span, reporter);
}

function attributesOf({ label, attributes }: Declaration, reporter: Reporter): Attribute[] {
  const found = new Map<string, Attribute>();
  for (const attribute of attributes) {
    const { name, optional, key } = attribute;
    expectRequiredKey(attribute, reporter);
    const type = attributeType(attribute.type, reporter);
    const first = found.get(name.text);
    if (!first) {
      found.set(name.text, { name: name.text, type, optional, ...(key && { key }) });
      continue;
    }
    reporter.error(name.span, duplicateAttribute(name.text, label.text));
    // If the two differ, which type is meant is not known.
    if (printAttributeType(type) !== printAttributeType(first.type))
      found.set(name.text, { ...first, type: { kind: "any" } });
  }
  return [...found.values()];
}

function nodeTypesOf(declarations: readonly Declaration[], { schema, reporter }: State): NodeType[] {
  const types = new Map<string, NodeType>();
  for (const declaration of declarations.filter((candidate) => candidate.kind === "nodeType")) {
    const { label } = declaration;
    const type = { label: label.text, attributes: attributesOf(declaration, reporter), declared: true };
    const first = types.get(type.label);
    if (first) reporter.error(label.span, duplicateNodeType(type.label));
    else expectOnlyAdditions(label, type, schema.find("node", type.label), reporter);
    // The attributes of both declarations stay known, so that no error follows from this one.
    types.set(type.label, first ? { ...type, attributes: [...type.attributes, ...first.attributes] } : type);
  }
  return [...types.values()];
}

function relationTypesOf(declarations: readonly Declaration[], { schema, reporter }: State): RelationType[] {
  const types = new Map<string, RelationType>();
  for (const declaration of declarations.filter((candidate) => candidate.kind === "relationType")) {
    const { source, label, target } = declaration;
    expectDeclaredEnd(source, schema, reporter);
    if (target.text !== source.text) expectDeclaredEnd(target, schema, reporter);
    const attributes = attributesOf(declaration, reporter);
    const type = { source: source.text, label: label.text, target: target.text, attributes, declared: true };
    if (types.has(typeIdentity(type))) reporter.error(label.span, duplicateRelationType(type));
    else expectOnlyAdditions(label, type, schema.find("edge", type.label, type.source, type.target), reporter);
    types.set(typeIdentity(type), type);
  }
  return [...types.values()];
}

/** Checks a statement's declarations and makes them known: the node types first, as relations name them. */
export function checkDeclarations(declarations: readonly Declaration[], state: State): Schema {
  const nodeTypes = nodeTypesOf(declarations, state);
  state.schema.add({ nodeTypes, relationTypes: [] });
  const relationTypes = relationTypesOf(declarations, state);
  state.schema.add({ nodeTypes: [], relationTypes });
  return { nodeTypes, relationTypes };
}
