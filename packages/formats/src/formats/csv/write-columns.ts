import { type ElementTable, isList, kindOf, type Value } from "@minigql/graph/internal";
import { parseColumn } from "../../tables/columns.js";
import { plainText, storable } from "../../write/text.js";

const TYPE_NAMES: Readonly<Record<string, string>> = { bool: "boolean", int: "long", float: "double" };

/** An attribute as a typed column. */
export interface WrittenColumn {
  readonly name: string;
  /** None if the name cannot stand in a header. */
  readonly heading?: string;
  /** As in a header: `long`, `date[]`. */
  readonly type: string;
  /** Whether other programs see each value with its own type. */
  readonly isFaithful: boolean;
  readonly isExact: boolean;
}

/** Whether a text survives among others with `;` between them, as labels and the items of a list stand. */
export function isListable(text: string): boolean {
  return text !== "" && text === storable(text).trim() && !/;|\\$/.test(text);
}

/** Nothing for a list that no column can hold. */
function typeOf(value: Value): string | undefined {
  if (!isList(value)) return TYPE_NAMES[kindOf(value)] ?? kindOf(value);
  const fits = (item: Value): boolean => (typeof item === "string" ? isListable(item) : item !== null && !isList(item));
  const types = new Set(value.map(typeOf));
  return types.size === 1 && value.every(fits) ? `${[...types][0]}[]` : undefined;
}

/** Whether the value's cell in a column of this type reads back as the value. */
export function isExactIn(type: string, value: Value): boolean {
  return typeOf(value) === type && (typeof value !== "string" || (value !== "" && value === storable(value)));
}

export function cellText(type: string, value: Value): string {
  if (type === "string") return plainText(value);
  if (!isExactIn(type, value)) return "";
  return isList(value) ? value.map(plainText).join(";") : plainText(value);
}

function canBeHeading(name: string): boolean {
  return name !== "" && !/[\p{Cc}\p{Cs};|]/u.test(name) && parseColumn(`${name}:string`.trim()).attribute === name;
}

/** The attributes that have a value somewhere. One with values of several types is a column of text. */
export function writtenColumns(table: ElementTable, ids: Int32Array): WrittenColumn[] {
  return table.attributeNames().flatMap((name) => {
    const column = table.column(name);
    const types = new Set<string | undefined>();
    let [hasValues, isExact] = [false, true];
    for (const id of ids) {
      const value = column.get(id);
      if (value === null) continue;
      hasValues = true;
      const type = typeOf(value);
      if (!isList(value) || value.length > 0) types.add(type);
      isExact &&= type !== undefined && isExactIn(type, value);
    }
    const only = types.size > 1 ? undefined : types.size === 0 ? "string[]" : [...types][0];
    const type = only ?? "string";
    const heading = canBeHeading(name) ? `${name}:${type}` : undefined;
    const isFaithful = only !== undefined && heading !== undefined;
    return hasValues ? [{ name, heading, type, isFaithful, isExact: isExact && isFaithful }] : [];
  });
}
