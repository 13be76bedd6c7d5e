import type { WrittenStep } from "@minigql/normalizer/internal";
import type { EdgePattern } from "@minigql/parser/internal";
import { printExpression, printName } from "@minigql/parser/internal";
import type { KnownType } from "./schema/known-schema.js";
import type { Type } from "./types/type.js";
import { labelsOf } from "./types/type.js";

/** "int, float or string". */
export function alternatives(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join("");
}

const MOST_LISTED = 8;

/** The names after their introduction, unless there are none or too many to help. */
export function listing(introduction: string, names: readonly string[]): string | undefined {
  return names.length > 0 && names.length <= MOST_LISTED ? `${introduction} ${names.join(", ")}` : undefined;
}

export function describeEnd(end: Type): string {
  const labels = labelsOf(end);
  return labels ? `\`${labels.join("|")}\`` : "any node";
}

export function describeType({ label, source, target }: KnownType): string {
  return source === undefined ? `\`${label}\`` : `\`${label}\` from \`${source}\` to \`${target}\``;
}

/** How to keep only the rows in which a node has the label. */
export function narrowingTo(variable: string | undefined, label: string): string {
  return variable === undefined || variable.startsWith("#")
    ? `give the node a variable, and test it first with \`where x:${printName(label)}\``
    : `test the node first with \`where ${printName(variable)}:${printName(label)}\``;
}

/** The user's own pattern with its arrow reversed, if it has a single arrow. */
export function turnedRound(written: WrittenStep | undefined): string | undefined {
  if (!written || "group" in written.link) return undefined;
  const { left, link, right } = written;
  const { span } = link;
  const edge: EdgePattern = { ...link, direction: link.direction === "left" ? "right" : "left" };
  const text = printExpression({
    kind: "pattern",
    pattern: { start: left, steps: [{ edge, node: right }], span },
    span,
  });
  return `it leads the other way, so turn the arrow round: \`${text}\``;
}

export const RULE_OUT_NULL = "test it with `where … is not null` first, or use `coalesce`";
