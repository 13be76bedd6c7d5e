import { vectorOf } from "../columns/packing.js";
import { isNullAt, type Vector, valueAt } from "../columns/vector.js";
import { requireUnique } from "../store/indexes.js";
import { ElementFault } from "../store/tables/element-fault.js";
import type { ElementTable } from "../store/tables/element-table.js";
import { formatValue } from "../values/format-value.js";
import { isList, kindOf, type Value } from "../values/value.js";
import { printAttributeType } from "./print-schema.js";
import type { Attribute, AttributeType, NodeType } from "./schema.js";

export function violation(table: ElementTable, id: number, message: string, hint?: string): ElementFault {
  return new ElementFault({ code: "SchemaViolation", message, hint }, table.kind, id);
}

/** The value as an attribute of this type holds it (an int may become a float), or nothing if it does not fit. */
function fit(value: Value, type: AttributeType): Value | undefined {
  if (type.kind === "any") return value;
  if (type.kind === "list") {
    if (!isList(value)) return undefined;
    const items = value.map((item) => fit(item, type.element));
    if (items.includes(undefined)) return undefined;
    return items.every((item, at) => item === value[at]) ? value : (items as Value[]);
  }
  if (type.kind === "float" && typeof value === "bigint") return Number(value);
  return kindOf(value) === type.kind ? value : undefined;
}

/** An attribute of one declared type, on the elements of a table. */
export class DeclaredAttribute {
  constructor(
    private readonly table: ElementTable,
    private readonly label: string,
    readonly attribute: Attribute,
  ) {}

  /** The values of these elements with the declared type. The same vector comes back if they have it. */
  fitted(ids: Int32Array, values: Vector): Vector {
    const { name, type } = this.attribute;
    if (values.kind === type.kind) return values;
    let changed = false;
    const fitted = Array.from(ids, (id, row) => {
      const value = valueAt(values, row);
      const result = value === null ? null : fit(value, type);
      changed ||= !Object.is(result, value);
      if (result !== undefined) return result;
      const declared = `attribute \`${name}\` of \`${this.label}\` is declared as ${printAttributeType(type)}`;
      throw violation(
        this.table,
        id,
        `${declared}, but ${this.table.describe(id)} has the ${kindOf(value)} ${formatValue(value)}`,
      );
    });
    return changed ? vectorOf(fitted) : values;
  }

  /** Throws if it is required and one of the elements has no value. */
  requireValues(ids: Int32Array, values: Vector): void {
    const { name, optional, key } = this.attribute;
    const id = optional ? undefined : ids.find((_, row) => isNullAt(values, row));
    if (id === undefined) return;
    const message = `attribute \`${name}\` of \`${this.label}\` is ${key ? "a key" : "required"}, but ${this.table.describe(id)} has no value for it`;
    throw violation(this.table, id, message, key ? undefined : "give it a value, or declare it optional with `?`");
  }

  /** Makes what the elements hold fit, or throws. Only a key must be set, unless they must be `complete`. */
  conform(ids: Int32Array, complete: boolean): void {
    const { table, label } = this;
    const { name, key } = this.attribute;
    const values = table.gather(ids, name);
    const fitted = this.fitted(ids, values);
    for (let row = 0; fitted !== values && row < ids.length; row++) {
      if (!isNullAt(values, row)) table.set(ids[row], name, valueAt(fitted, row));
    }
    if (key || complete) this.requireValues(ids, values);
    if (key)
      requireUnique(
        { name, element: table.kind, label, attributes: [name], unique: true },
        table,
        ids,
        `\`${name}\` is a key`,
      );
  }
}

export function declaredAttributes(
  table: ElementTable,
  { label, attributes }: NodeType,
): Map<string, DeclaredAttribute> {
  return new Map(attributes.map((attribute) => [attribute.name, new DeclaredAttribute(table, label, attribute)]));
}
