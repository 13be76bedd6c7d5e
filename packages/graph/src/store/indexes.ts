import { typeNames } from "../schema/schema.js";
import { formatValue } from "../values/format-value.js";
import { ValueMap } from "../values/value-map.js";
import { ElementFault } from "./tables/element-fault.js";
import type { ElementTable } from "./tables/element-table.js";

/** @internal An index, or with `unique` a uniqueness constraint, which has an index behind it. */
export interface IndexDefinition {
  readonly name: string;
  readonly element: "node" | "edge";
  readonly label: string;
  readonly attributes: readonly string[];
  readonly unique: boolean;
}

/** Throws if one of these elements shares the constrained values with another. One that lacks a value is exempt. */
export function requireUnique(
  constraint: IndexDefinition,
  table: ElementTable,
  ids: Int32Array,
  reason?: string,
): void {
  const { label, attributes } = constraint;
  const columns = attributes.map((name) => table.column(name));
  const isBound = (id: number): boolean => table.exists(id) && typeNames(table.labelsOf(id)).includes(label);
  // The holders of a value are gone through once, however many of the elements have it.
  const visited = columns.map(() => new ValueMap<true>());
  const owners = new ValueMap<number>();
  for (const id of ids) {
    const values = columns.map((column) => column.get(id));
    if (!isBound(id) || values.includes(null)) continue;
    const counts = columns.map((column, at) => column.index().count(values[at]));
    const rarest = counts.indexOf(Math.min(...counts));
    if (counts[rarest] === 1 || visited[rarest].get(values[rarest])) continue;
    visited[rarest].set(values[rarest], true);
    for (const holder of columns[rarest].index().find(values[rarest]).filter(isBound)) {
      const held = columns.map((column) => column.get(holder));
      if (held.includes(null)) continue;
      const owner = owners.get(held) ?? holder;
      owners.set(held, holder);
      if (owner === holder) continue;
      const shared = attributes.map((name, at) => `${name} = ${formatValue(held[at])}`).join(", ");
      const message = `${table.describe(owner)} and ${table.describe(holder)} both have label \`${label}\` and ${shared}`;
      const hint = reason ?? `the constraint \`${constraint.name}\` allows only one`;
      throw new ElementFault({ code: "ConstraintValidationFailed", message, hint }, table.kind, holder);
    }
  }
}
