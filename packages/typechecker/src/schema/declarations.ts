import { didYouMean } from "@minigql/diagnostics";
import {
  type Attribute,
  type AttributeType,
  type NodeType,
  printAttributeType,
  type RelationType,
  SCALAR_KINDS,
  type Schema,
  typeIdentity,
} from "@minigql/graph";
import type { Declaration, Name, TypeExpression } from "@minigql/parser";
import type { ProgramState } from "../checker.js";
import type { Reporter } from "../reporter.js";
import type { KnownType } from "./known-schema.js";

const TYPE_NAMES = [...SCALAR_KINDS, "any" as const];

function attributeType(type: TypeExpression, reporter: Reporter): AttributeType {
  if (type.kind === "list") return { kind: "list", element: attributeType(type.element, reporter) };
  const kind = TYPE_NAMES.find((name) => name === type.name);
  if (kind) return { kind };
  const hint = didYouMean(type.name, TYPE_NAMES) ?? `the types are ${TYPE_NAMES.join(", ")}`;
  reporter.error(type.span, "UnknownType", `there is no type \`${type.name}\``, hint);
  return { kind: "any" };
}

function attributesOf({ label, attributes }: Declaration, reporter: Reporter): Attribute[] {
  const found = new Map<string, Attribute>();
  for (const { name, type, optional, key } of attributes) {
    if (key && optional)
      reporter.error(name.span, "OptionalKey", `the key \`${name.text}\` cannot be optional`, "drop the `?`");
    const first = found.get(name.text);
    if (first) {
      reporter.error(
        name.span,
        "DuplicateAttribute",
        `attribute \`${name.text}\` is declared twice in \`${label.text}\``,
      );
      // If the two differ, which type is meant is not known.
      const isSame = printAttributeType(attributeType(type, reporter)) === printAttributeType(first.type);
      if (!isSame) found.set(name.text, { ...first, type: { kind: "any" } });
    } else
      found.set(name.text, { name: name.text, type: attributeType(type, reporter), optional, ...(key && { key }) });
  }
  return [...found.values()];
}

function spell({ type, optional, key }: Attribute): string {
  return printAttributeType(type) + (optional ? "?" : "") + (key ? " key" : "");
}

/** Declaring a type again may only add optional attributes. */
function checkRedeclaration(label: Name, type: NodeType, before: KnownType | undefined, reporter: Reporter): void {
  if (!before?.declared) return;
  const now = new Map(type.attributes.map((attribute) => [attribute.name, attribute]));
  for (const name of new Set([...before.attributes.keys(), ...now.keys()])) {
    const [old, fresh] = [before.attributes.get(name), now.get(name)];
    if (old?.inferred) continue;
    if (old ? fresh && spell(old) === spell(fresh) : fresh?.optional) continue;
    const message = `\`${label.text}\` is already declared ${old ? `with \`${name} ${spell(old)}\`` : `without \`${name}\``}`;
    reporter.error(label.span, "SchemaConflict", message, "declaring a type again can only add optional attributes");
  }
}

/** Checks a statement's declarations and makes them known. */
export function checkDeclarations(
  declarations: readonly Declaration[],
  { schema, reporter }: Pick<ProgramState, "schema" | "reporter">,
): Schema {
  const nodeTypes = new Map<string, NodeType>();
  const relationTypes = new Map<string, RelationType>();
  for (const declaration of declarations.filter((candidate) => candidate.kind === "nodeType")) {
    const { label } = declaration;
    const type = { label: label.text, attributes: attributesOf(declaration, reporter), declared: true };
    const first = nodeTypes.get(type.label);
    if (first) reporter.error(label.span, "DuplicateNodeType", `node type \`${label.text}\` is declared twice`);
    else checkRedeclaration(label, type, schema.find("node", type.label), reporter);
    // The attributes of both declarations stay known, so that no error follows from this one.
    nodeTypes.set(type.label, first ? { ...type, attributes: [...type.attributes, ...first.attributes] } : type);
  }
  schema.add({ nodeTypes: [...nodeTypes.values()], relationTypes: [] });
  for (const declaration of declarations.filter((candidate) => candidate.kind === "relationType")) {
    const { source, label, target } = declaration;
    for (const { text, span } of source.text === target.text ? [source] : [source, target]) {
      if (schema.find("node", text)) continue;
      reporter.error(
        span,
        "UnknownLabel",
        `node type \`${text}\` is not declared`,
        didYouMean(text, schema.labels("node")),
      );
    }
    const attributes = attributesOf(declaration, reporter);
    const type = { source: source.text, label: label.text, target: target.text, attributes, declared: true };
    if (relationTypes.has(typeIdentity(type))) {
      const message = `relation \`${label.text}\` from \`${source.text}\` to \`${target.text}\` is declared twice`;
      reporter.error(label.span, "DuplicateRelationType", message);
    } else checkRedeclaration(label, type, schema.find("edge", type.label, type.source, type.target), reporter);
    relationTypes.set(typeIdentity(type), type);
  }
  schema.add({ nodeTypes: [], relationTypes: [...relationTypes.values()] });
  return { nodeTypes: [...nodeTypes.values()], relationTypes: [...relationTypes.values()] };
}
