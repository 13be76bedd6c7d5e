import { printable } from "@minigql/diagnostics/internal";
import { Node, type ResultValue } from "@minigql/graph";
import { isElement } from "../../values/kinds.js";
import { edgeHeading, nodeHeading, spellName, toLiteral } from "../../values/literal.js";

export type Tone = "plain" | "faint" | "strong" | "accent";

/** A part of a cell that stays on one line if it can. A node has one for its id and labels, and one per attribute. */
export interface Field {
  /** Such as `age: `, or empty. Fields with the same caption line up from row to row. */
  readonly caption: string;
  readonly text: string;
  readonly tone: Tone;
}

/** In a column of strings they need no quotes; among other values, `"1"` must not look like `1`. */
export function fieldsOf(value: ResultValue, columnKind: string): Field[] {
  if (!isElement(value)) {
    const text = typeof value === "string" && columnKind !== "any" ? printable(value) : toLiteral(value);
    return [{ caption: "", text, tone: value === null ? "faint" : "plain" }];
  }
  const heading = value instanceof Node ? nodeHeading(value) : edgeHeading(value);
  const fields: Field[] = [{ caption: "", text: heading, tone: "accent" }];
  for (const [name, attribute] of Object.entries(value.properties)) {
    fields.push({ caption: `${spellName(name)}: `, text: toLiteral(attribute), tone: "plain" });
  }
  return fields;
}
