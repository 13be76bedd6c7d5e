// A label or a relation is one that the schema has.

import type { Problem, Span } from "@minigql/diagnostics";
import { didYouMean } from "@minigql/diagnostics";
import { printName } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import type { Element } from "../../schema/known-schema.js";
import { listing } from "../../wording.js";

export function unknownLabel(element: Element, name: string, checker: Checker): Problem {
  const { schema } = checker.program;
  const known = schema.labels(element);
  const noun = element === "node" ? "label" : "relation";
  const example = element === "node" ? `(:${printName(name)} {name string})` : `(:A) -[:${printName(name)}]-> (:B)`;
  const others = listing(`the ${noun}s are`, known);
  const alternative = known.length === 0 ? ", or use the dialect `cypher`, which needs no declarations" : "";
  return {
    code: element === "node" ? "UnknownLabel" : "UnknownRelation",
    message: schema.isClosed ? `${noun} \`${name}\` is not declared` : `the graph has no ${noun} \`${name}\``,
    hint:
      didYouMean(name, known) ??
      others ??
      (schema.isClosed ? `declare it first, as in \`${example}\`${alternative}` : undefined),
  };
}

/** Reports a label that the schema lacks. Gives false if that is an error. */
export function expectKnownLabel(element: Element, name: string, span: Span, checker: Checker): boolean {
  const { schema, unknownNames, rules } = checker.program;
  if (schema.typesOf(element, [name]).length > 0) return true;
  unknownNames.report(element === "node" ? "label" : "relation", name, span, () =>
    unknownLabel(element, name, checker),
  );
  return rules.unknownNames !== "error";
}
