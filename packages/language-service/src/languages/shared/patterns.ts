import { walk } from "@minigql/normalizer/internal";
import type { EdgePattern, LabelExpression, Name, NodePattern, Pattern } from "@minigql/parser/internal";
import type { Element } from "@minigql/typechecker/internal/editing";
import type { Mention } from "../../names/mention.js";
import type { TypedNames } from "./typed-names.js";

export function labelsIn(labels: LabelExpression | undefined): Name[] {
  const names: Name[] = [];
  walk(labels ?? {}, (part) => {
    const label = part as LabelExpression;
    if (label.kind === "label") names.push({ text: label.name, span: label.span });
    return true;
  });
  return names;
}

/** The labels that an element of a pattern is written with, or else those that its variable is known to have. */
function labelsOf({ labels, variable }: NodePattern, names: TypedNames): readonly string[] | undefined {
  if (labels && labels.kind !== "not" && labels.kind !== "any") return labelsIn(labels).map(({ text }) => text);
  const type = variable && names.typeOf(variable);
  return type && "labels" in type ? type.labels : undefined;
}

/** The relations that the schema has from the node before an edge, each with the label that it leads to. */
function waysOn(from: NodePattern, { direction }: EdgePattern, names: TypedNames): { relation: string; to?: string }[] {
  const labels = labelsOf(from, names);
  const starts = (label = ""): boolean => labels?.includes(label) ?? true;
  return names.schema
    .known()
    .typesOf("edge")
    .flatMap(({ label, source, target }) => [
      ...(direction !== "left" && starts(source) ? [{ relation: label, to: target }] : []),
      ...(direction !== "right" && starts(target) ? [{ relation: label, to: source }] : []),
    ]);
}

/** `likely` are the labels that fit the step before, which are offered first. */
function mentionsInElement(
  pattern: NodePattern,
  element: Element,
  names: TypedNames,
  likely: () => readonly (string | undefined)[],
): Mention[] {
  const { variable, labels, attributes } = pattern;
  const keys = attributes?.kind === "map" ? attributes.entries.map(({ key }) => key) : [];
  const candidates: Mention["candidates"] = () => {
    const first = new Set(likely());
    return names.schema
      .labels(element)
      .sort((one, other) => Number(first.has(other.name)) - Number(first.has(one.name)));
  };
  return [
    ...(variable ? [{ ...names.variable(variable, ({ kind }) => kind === element), declares: true }] : []),
    ...labelsIn(labels).map((label) => ({ ...names.schema.label(label, element), candidates })),
    ...keys.map((key) => names.schema.attribute(key, () => ({ element, labels: labelsOf(pattern, names) }))),
  ];
}

/** The names of a pattern's own nodes and edges, without those in its groups and expressions. */
export function mentionsInPattern({ variable, start, steps }: Pattern, names: TypedNames): Mention[] {
  const inSteps = steps.flatMap(({ edge, node }, at) => {
    if ("group" in edge) return mentionsInElement(node, "node", names, () => []);
    const ways = (): ReturnType<typeof waysOn> => waysOn(steps[at - 1]?.node ?? start, edge, names);
    const isTaken = ({ relation }: { relation: string }): boolean => labelsOf(edge, names)?.includes(relation) ?? true;
    return [
      ...mentionsInElement(edge, "edge", names, () => ways().map(({ relation }) => relation)),
      ...mentionsInElement(node, "node", names, () =>
        ways()
          .filter(isTaken)
          .map(({ to }) => to),
      ),
    ];
  });
  const path = variable ? [{ ...names.variable(variable, () => false), declares: true }] : [];
  return [...path, ...mentionsInElement(start, "node", names, () => []), ...inSteps];
}
