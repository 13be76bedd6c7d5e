import { didYouMean } from "@minigql/diagnostics";
import { isNullAt } from "../columns/vector.js";
import type { ElementTable } from "../store/tables/element-table.js";
import { violation } from "./conformance.js";
import type { TypeGroup } from "./grouping.js";
import { type NodeType, type RelationType, typeIdentity, UNLABELLED } from "./schema.js";

type KnownTypes = ReadonlyMap<string, NodeType | RelationType>;

/** An edge needs one relation type between some labels of its ends, and a node a type for each of its labels. */
export function requireKnownType(table: ElementTable, { types, ids }: TypeGroup, known: KnownTypes): void {
  const unknown = types.filter((name) => !known.has(typeIdentity(name)));
  if (unknown.length === 0 || (table.kind === "edge" && unknown.length < types.length)) return;
  const [name] = unknown;
  const what =
    "source" in name
      ? `relation \`${name.label}\` from \`${name.source}\` to \`${name.target}\``
      : `label \`${name.label}\``;
  const message =
    name.label === UNLABELLED ? "under a declared schema, a node needs a label" : `${what} is not declared`;
  throw violation(
    table,
    ids[0],
    message,
    didYouMean(
      name.label,
      Array.from(known.values(), (type) => type.label),
    ),
  );
}

/** Elements whose types are all declared have no attributes but those of their types. */
export function requireKnownAttributes(table: ElementTable, group: TypeGroup, known: KnownTypes): void {
  const types = group.types.flatMap((name) => known.get(typeIdentity(name)) ?? []);
  if (!types.every((type) => type.declared)) return;
  const names = new Set(types.flatMap(({ attributes }) => attributes.map((attribute) => attribute.name)));
  for (const name of table.attributeNames().filter((other) => !names.has(other))) {
    const values = table.gather(group.ids, name);
    const id = group.ids.find((_, row) => !isNullAt(values, row));
    if (id !== undefined)
      throw violation(table, id, `\`${types[0].label}\` has no attribute \`${name}\``, didYouMean(name, names));
  }
}
