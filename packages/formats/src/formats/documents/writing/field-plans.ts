import { type ElementTable, kindOf } from "@minigql/graph/internal";
import { MARK } from "../../../json/preamble.js";
import { type FieldPlan, KEY_FIELD } from "../record.js";

/** The kind of all an attribute's values. Other programs see mixed numbers as floats, and any other mix as text. */
function commonKind(table: ElementTable, ids: Int32Array, name: string): FieldPlan["kind"] | undefined {
  const column = table.column(name);
  const kinds = new Set<string>();
  for (const id of ids) {
    const value = column.get(id);
    if (value !== null) kinds.add(kindOf(value));
  }
  if (kinds.size <= 1) return [...kinds][0] as FieldPlan["kind"] | undefined;
  return kinds.size === 2 && kinds.has("int") && kinds.has("float") ? "float" : "string";
}

/** Gives each attribute a field. One whose name the format does not allow, or uses itself, gets a similar name. */
export function planFields(table: ElementTable, respell: (name: string) => string, reserved: RegExp): FieldPlan[] {
  const ids = table.ids();
  const names = table.attributeNames();
  const isAllowed = (name: string): boolean => name !== MARK && name !== KEY_FIELD && !reserved.test(name);
  const unchanged = new Set(names.filter((name) => name !== "" && respell(name) === name && isAllowed(name)));
  const taken = new Set(unchanged);
  return names.flatMap((attribute) => {
    const kind = commonKind(table, ids, attribute);
    if (!kind) return [];
    if (unchanged.has(attribute)) return [{ field: attribute, attribute, kind }];
    const stem = respell(attribute || "unnamed");
    let field = stem;
    for (let count = 2; taken.has(field) || !isAllowed(field); count++) field = `${stem}_${count}`;
    taken.add(field);
    return [{ field, attribute, kind }];
  });
}
