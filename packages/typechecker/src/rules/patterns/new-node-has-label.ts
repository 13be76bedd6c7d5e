// Under a declared schema, a node variable has a label where it is first used.

import { closestName } from "@minigql/diagnostics/internal";
import type { Block, NodeAct } from "@minigql/normalizer/internal";
import { printName } from "@minigql/parser/internal";
import type { Site } from "../../expressions/site.js";
import type { KnownSchema } from "../../schema/known-schema.js";
import { possibleLabels } from "../../schema/labels.js";
import { reportUnbound } from "../variables/variable-is-bound.js";

/** The labels that the edges at the node allow for it, or else all. */
function likelyLabels(name: string, block: Block, schema: KnownSchema): string[] {
  const allowed = block.flatMap((edge) => {
    if (edge.kind !== "ActOnRel" || edge.direction === "either") return [];
    const end = (["source", "target"] as const).find((side) => edge[side].text === name);
    return end ? [schema.typesOf("edge", possibleLabels(edge.labels)).map((type) => type[end])] : [];
  });
  const all = schema.labels("node");
  const likely = all.filter((label) => allowed.every((labels) => labels.includes(label)));
  return likely.length > 0 ? likely : all;
}

function repair(name: string, block: Block, schema: KnownSchema): string {
  const written = printName(name);
  // `(Person)` has lost its colon.
  if (schema.find("node", name)) return `\`${name}\` is a label, so write \`(x: ${written})\` or \`(:${written})\``;
  const labels = likelyLabels(name, block, schema);
  const label = printName(closestName(name, labels) ?? labels[0] ?? "Label");
  return `a new variable needs a label: write \`(${written}: ${label})\`, or \`(${written}: %)\` for any`;
}

export function expectLabelledVariable({ variable, labels }: NodeAct, block: Block, site: Site): boolean {
  const { rules, schema } = site.checker.program;
  if (labels || variable.hidden || rules.unlabelledNode !== "fromSchema" || !schema.isClosed) return true;
  reportUnbound(variable, site, repair(variable.text, block, schema));
  return false;
}
