import { Fault } from "@minigql/diagnostics";
import type { AttributeType } from "@minigql/graph";
import { splitLabels } from "../record.js";

export const BOOL: AttributeType = { kind: "bool" };
export const INT: AttributeType = { kind: "int" };
export const FLOAT: AttributeType = { kind: "float" };
export const STRING: AttributeType = { kind: "string" };
export const DATE: AttributeType = { kind: "date" };

/** An attribute as a file spells it: one text, or the items of a list. */
export interface Field {
  readonly text: string | (string | null)[];
  /** Of a list, the type of its items. Without one, the values decide. */
  readonly type?: AttributeType;
}

export type Fields = Map<string, Field>;

export interface NodeDraft {
  readonly line: number;
  readonly name: string;
  readonly fields: Fields;
  labels?: readonly string[];
}

export interface EdgeDraft {
  readonly line: number;
  readonly source: string;
  readonly target: string;
  fields: Fields;
  undirected: boolean;
  label?: string;
}

export function malformed(message: string, hint?: string): Fault {
  return new Fault("InvalidDocument", message, hint);
}

/** A field that is given again becomes a list. */
export function addField(fields: Fields, name: string, field: Field): void {
  const earlier = fields.get(name);
  if (!earlier) {
    fields.set(name, field);
    return;
  }
  const items = typeof earlier.text === "string" ? [earlier.text] : earlier.text;
  for (const item of typeof field.text === "string" ? [field.text] : field.text) items.push(item);
  fields.set(name, { text: items, type: earlier.type === field.type ? field.type : STRING });
}

/** Adds what a file says in its structure, beside any attribute of the same name. */
export function addAside(fields: Fields, name: string, field: Field): void {
  fields.set(fields.has(name) ? `${name}_` : name, field);
}

export function textOf(fields: Fields, name: string): string | undefined {
  const text = fields.get(name)?.text;
  return typeof text === "string" ? text : undefined;
}

/** Takes out a field that turns out to be structure. */
export function takeText(fields: Fields, name: string): string | undefined {
  const text = textOf(fields, name);
  if (text !== undefined) fields.delete(name);
  return text;
}

export function takeLabels(fields: Fields): string[] | undefined {
  const text = textOf(fields, "labels");
  if (!text?.startsWith(":")) return undefined;
  fields.delete("labels");
  return splitLabels(text);
}
