import { SCALAR_KINDS } from "@minigql/graph/internal";
import type { Declaration, IndexTarget, TypeExpression } from "@minigql/parser/internal";
import { type Mention, placeOf } from "../../names/mention.js";
import type { SchemaNames } from "../../names/schema-names.js";

function typeMention(type: TypeExpression): Mention {
  if (type.kind === "list") return typeMention(type.element);
  return {
    ...placeOf({ text: type.name, span: type.span }),
    kind: "keyword",
    candidates: () => SCALAR_KINDS.map((name) => ({ name, kind: "keyword" })),
  };
}

export function mentionsInDeclaration(declaration: Declaration, schema: SchemaNames): Mention[] {
  const element = declaration.kind === "nodeType" ? "node" : "edge";
  const ends = declaration.kind === "nodeType" ? [] : [declaration.source, declaration.target];
  return [
    { ...schema.label(declaration.label, element), declares: true },
    ...ends.map((end) => schema.label(end, "node")),
    ...declaration.attributes.flatMap(({ name, type }) => [
      { ...schema.attribute(name, () => ({ element, labels: [declaration.label.text] })), declares: true },
      typeMention(type),
    ]),
  ];
}

export function mentionsInIndex({ element, variable, label, attributes }: IndexTarget, schema: SchemaNames): Mention[] {
  const variables = [variable, ...attributes.map((attribute) => attribute.variable)].map(
    (name): Mention => ({
      ...placeOf(name),
      kind: "variable",
      declares: name === variable,
      meaning: () => ({ identities: [`index ${variable.span.start} ${name.text}`] }),
      candidates: () => [{ name: variable.text, kind: "variable" }],
    }),
  );
  return [
    schema.label(label, element),
    ...attributes.map(({ name }) => schema.attribute(name, () => ({ element, labels: [label.text] }))),
    ...variables,
  ];
}
