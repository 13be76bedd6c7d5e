import { valueAt } from "../columns/vector.js";
import { ElementFault } from "../store/element-fault.js";
import type { ElementTable } from "../store/element-table.js";
import { formatValue } from "../values/format-value.js";
import { isList, kindOf, type Value } from "../values/value.js";
import { printAttributeType } from "./print-schema.js";
import type { AttributeType, NodeType } from "./schema.js";

/** The value as an attribute of this type holds it (an int may become a float), or nothing if it does not fit. */
function fit(value: Value, type: AttributeType): Value | undefined {
  if (value === null || type.kind === "any") return value;
  if (type.kind === "list") {
    if (!isList(value)) return undefined;
    const items = value.map((item) => fit(item, type.element));
    if (items.includes(undefined)) return undefined;
    return items.every((item, at) => item === value[at]) ? value : (items as Value[]);
  }
  if (type.kind === "float" && typeof value === "bigint") return Number(value);
  return kindOf(value) === type.kind ? value : undefined;
}

/** Makes the attributes of these elements have their declared types, or throws. */
export function conform(table: ElementTable, ids: Int32Array, declaration: NodeType): void {
  for (const { name, type } of declaration.attributes) {
    const values = table.gather(ids, name);
    if (values.kind === type.kind) continue;
    for (let row = 0; row < ids.length; row++) {
      const value = valueAt(values, row);
      const fitted = fit(value, type);
      if (fitted === undefined) {
        const message =
          `attribute \`${name}\` of \`${declaration.label}\` is declared as ${printAttributeType(type)}, ` +
          `but ${table.describe(ids[row])} has the ${kindOf(value)} ${formatValue(value)}`;
        throw new ElementFault({ code: "SchemaViolation", message }, table.kind, ids[row]);
      }
      if (!Object.is(fitted, value)) table.set(ids[row], name, fitted);
    }
  }
}
