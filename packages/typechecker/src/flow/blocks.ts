import { type Block, type Instruction, walk } from "@minigql/normalizer/internal";
import type { Checker } from "../checker.js";
import type { KnownType } from "../schema/known-schema.js";
import { possibleLabels } from "../schema/labels.js";

/** Checks a block that may not run for every row. What it proves holds only inside it. */
export function conditionally<Result>(checker: Checker, check: () => Result): Result {
  return checker.facts.scoped(() => checker.program.assignments.conditionally(check));
}

/** Like `conditionally` for a block that runs again and again, so that its first reads may follow its last writes. */
export function repeatedly<Result>(block: Block, checker: Checker, check: () => Result): Result {
  const { schema, assignments } = checker.program;
  const gaps: { type: KnownType; assigned: Set<string> }[] = [];
  walk(block, (part) => {
    const instruction = part as Instruction;
    if (instruction.kind === "SetAll") checker.forgetAttribute();
    if (instruction.kind === "Set" && mayBeNull(instruction.value)) checker.forgetAttribute(instruction.name.text);
    if (instruction.kind === "SetLabels" && !instruction.present) checker.facts.forgetLabels();
    if (instruction.kind === "SetLabels" && instruction.present) {
      const labels = instruction.labels.map((label) => label.text);
      for (const type of schema.typesOf("node", labels)) gaps.push({ type, assigned: new Set() });
    }
    if ((instruction.kind === "ActOnNode" || instruction.kind === "ActOnRel") && instruction.act !== "match") {
      const { labels, attributes } = instruction;
      const assigned = new Set(attributes?.kind === "map" ? attributes.entries.map(({ key }) => key.text) : []);
      const element = instruction.kind === "ActOnNode" ? "node" : "edge";
      for (const type of schema.typesOf(element, possibleLabels(labels) ?? [])) gaps.push({ type, assigned });
    }
    return true;
  });
  return checker.facts.scoped(() => assignments.conditionally(check, gaps));
}

function mayBeNull(value: Extract<Instruction, { kind: "Set" }>["value"]): boolean {
  return value.kind !== "literal" || value.value === null;
}
