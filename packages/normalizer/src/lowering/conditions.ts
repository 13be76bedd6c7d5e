import type { Expression, Name, NodePattern } from "@minigql/parser/internal";
import { expectNamedAttributes } from "../rules/patterns/matched-attributes-are-named.js";
import { type Lowering, reference } from "./lowering.js";

export function conjunctsOf(condition: Expression): Expression[] {
  return condition.kind === "logical" && condition.operator === "and"
    ? condition.operands.flatMap(conjunctsOf)
    : [condition];
}

/** What the `{name: value}` and the `where` inside a pattern's element ask of it. */
export function conditionsOn(variable: Name, element: NodePattern, lowering: Lowering): Expression[] {
  const { attributes, where } = element;
  expectNamedAttributes(element, lowering);
  const equalities = (attributes?.kind === "map" ? attributes.entries : []).map(({ key, value }): Expression => {
    const first: Expression = { kind: "attribute", subject: reference(variable), name: key, span: key.span };
    return { kind: "chain", first, links: [{ operator: "=", operand: value, span: key.span }], span: key.span };
  });
  return where ? [...equalities, where] : equalities;
}
