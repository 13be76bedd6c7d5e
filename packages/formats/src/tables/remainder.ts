import { formatValue, type Value } from "@minigql/graph";
import { JsonParser } from "../json/parser.js";
import { decodePreamble, MARK, type Preamble } from "../json/preamble.js";
import { asArray, asObject, asString, misshapen } from "../json/shapes.js";
import { decodeValue, encodeValue } from "../json/values.js";

/** What the ordinary cells of a row cannot say exactly. Our own files hold it as JSON in one more column. */
export interface Remainder {
  readonly key?: string;
  readonly labels?: readonly string[];
  readonly attributes: ReadonlyMap<string, Value>;
  readonly preamble?: Preamble;
}

/** Empty if there is nothing to add. The preamble is JSON already. */
export function printRemainder({ key, labels, attributes }: Omit<Remainder, "preamble">, preamble?: string): string {
  const members: string[] = [];
  if (preamble !== undefined) members.push(`"${MARK}": ${preamble}`);
  if (key !== undefined) members.push(`"key": ${JSON.stringify(key)}`);
  if (labels) members.push(`"labels": ${JSON.stringify(labels)}`);
  const values = [...attributes].map(([name, value]) => `${JSON.stringify(name)}: ${encodeValue(value, undefined)}`);
  if (values.length > 0) members.push(`"properties": {${values.join(", ")}}`);
  return members.length > 0 ? `{${members.join(", ")}}` : "";
}

export function parseRemainder(text: string): Remainder {
  const json = asObject(JsonParser.parse(text), "the cell of exact values");
  const [key, labels, preamble] = [json.get("key"), json.get("labels"), json.get(MARK)];
  const attributes = new Map<string, Value>();
  for (const [name, item] of asObject(json.get("properties") ?? new Map(), "`properties`")) {
    const value = decodeValue(item, undefined);
    if (value === undefined) throw misshapen(formatValue(name), "a value, not an object");
    attributes.set(name, value);
  }
  return {
    key: key === undefined ? undefined : asString(key, "`key`"),
    labels: labels === undefined ? undefined : asArray(labels, "`labels`").map((label) => asString(label, "a label")),
    attributes,
    preamble: preamble === undefined ? undefined : decodePreamble(preamble),
  };
}
