import fc from "fast-check";

const NODES = ["(a)", "()", "(cost:L)", "(trail {k: 1})"];
const DETAILS = ["", "", "", "[r]", "[:L]", "[r:L]", "[cost]", "[cost $p]", "[r where cost]"];
const COSTS = ["[cost -1]", "[cost (cost)]", "[cost cost (1)]", "[cost ($p)]", "[:L cost {}]", "[where a cost -1]"];
const QUANTIFIERS = ["+", "+", "*", "{2}", "{1,3}", "{2,}", "{,3}"];

/** Paths made of the pieces that could also be signs, lists and sums, which texts derived from the rules seldom mix. */
export function quantifiedPaths(): fc.Arbitrary<string> {
  const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((chosen) => chosen.join(" "));
  const oneOf = (...choices: string[]) => fc.constantFrom(...choices);
  const node = oneOf(...NODES);
  const longEdge = joined(oneOf("-", "<-"), oneOf(...DETAILS, ...DETAILS, ...COSTS), oneOf("-", "->"));
  const edge = joined(fc.oneof(longEdge, longEdge, oneOf("->", "<-")), oneOf("", "", "", ...QUANTIFIERS));
  const pathOf = (stop: fc.Arbitrary<string>) =>
    joined(
      stop,
      fc.array(joined(edge, stop), { minLength: 1, maxLength: 2 }).map((steps) => steps.join(" ")),
    );
  const withGroups = (inner: fc.Arbitrary<string>) => {
    const group = joined(oneOf("("), inner, oneOf(")", ")", "where a)"), oneOf(...QUANTIFIERS));
    return pathOf(fc.oneof(node, node, node, group, joined(node, group), joined(group, group, node)));
  };
  return fc.oneof(pathOf(node), withGroups(pathOf(node)), withGroups(withGroups(pathOf(node))));
}
