import {
  type Attribute,
  type AttributeType,
  type NodeType,
  type RelationType,
  type ScalarKind,
  type Schema,
  typeIdentity,
  UNLABELLED,
} from "@minigql/graph/internal";
import type { Catalog, Column, ColumnType, Table } from "./catalog.js";

type Name = Pick<NodeType, "label"> | Pick<RelationType, "source" | "label" | "target">;

/** The elements of one table that belong to a type. */
interface Share {
  readonly count: number;
  readonly columns: readonly Column[];
}

interface Members {
  readonly name: Name;
  readonly shares: Share[];
}

export function total(parts: readonly { readonly count: number }[]): number {
  return parts.reduce((sum, { count }) => sum + count, 0);
}

/** By the identity of each type, where its elements are. */
function membersOf({ node, edge }: Catalog["tables"]): Map<string, Members> {
  const members = new Map<string, Members>();
  const add = (name: Name, share: Share): void => {
    const known = members.get(typeIdentity(name)) ?? { name, shares: [] };
    members.set(typeIdentity(name), known);
    known.shares.push(share);
  };
  const typesOf = ({ labels }: Table): readonly string[] => (labels.length > 0 ? labels : [UNLABELLED]);
  for (const table of node) for (const label of typesOf(table)) add({ label }, table);
  for (const { labels, columns, links } of edge) {
    for (const link of links) {
      const share = { ...link, columns: columns.map((column, at) => ({ ...column, count: link.counts[at] })) };
      for (const source of typesOf(node[link.source]))
        for (const target of typesOf(node[link.target])) add({ source, label: labels[0], target }, share);
    }
  }
  return members;
}

function typeOf(column: ColumnType): AttributeType {
  if (column === "boxed" || column === "null[]") return { kind: "list", element: { kind: "any" } };
  const scalar = { kind: column.replace("[]", "") as ScalarKind };
  return column.endsWith("[]") ? { kind: "list", element: scalar } : scalar;
}

function widen(one: AttributeType, other: AttributeType): AttributeType {
  if (one.kind === "list" && other.kind === "list") return { kind: "list", element: widen(one.element, other.element) };
  return one.kind === other.kind ? one : { kind: "any" };
}

function attributesOf(shares: readonly Share[], earlier: readonly Attribute[], order: readonly string[]): Attribute[] {
  const rank = ({ attribute }: Column): number => order.indexOf(attribute);
  const columns = shares
    .flatMap((share) => share.columns.toSorted((one, other) => rank(one) - rank(other)))
    .filter(({ count }) => count > 0);
  return Array.from(
    new Set([...earlier.map(({ name }) => name), ...columns.map(({ attribute }) => attribute)]),
    (name) => {
      const own = columns.filter(({ attribute }) => attribute === name);
      // The earlier type knows more of nested and empty lists than their columns tell.
      const before = earlier.filter((attribute) => attribute.name === name).map(({ type }) => type);
      const telling = own.filter(({ type }) => before.length === 0 || (type !== "boxed" && type !== "null[]"));
      const type = [...before, ...telling.map((column) => typeOf(column.type))].reduce(widen);
      return { name, type, optional: total(own) < total(shares) };
    },
  );
}

/** The types that the embedded engine would infer, once a graph of the catalog's schema has grown to its tables. */
export function inferSchema({ tables, attributes, schema: earlier }: Catalog): Schema {
  const known = new Map([...earlier.nodeTypes, ...earlier.relationTypes].map((type) => [typeIdentity(type), type]));
  for (const [identity, { name, shares }] of membersOf(tables))
    known.set(identity, {
      ...name,
      attributes: attributesOf(
        shares,
        known.get(identity)?.attributes ?? [],
        attributes["source" in name ? "edge" : "node"],
      ),
      declared: false,
    });
  const types = [...known.values()];
  return {
    nodeTypes: types.filter((type) => !("source" in type)),
    relationTypes: types.filter((type): type is RelationType => "source" in type),
  };
}

/** How many elements each type has, in the order of the schema. */
export function countTypes({ tables, schema }: Catalog): Record<keyof Schema, number[]> {
  const members = membersOf(tables);
  const count = (type: NodeType): number => total(members.get(typeIdentity(type))?.shares ?? []);
  return { nodeTypes: schema.nodeTypes.map(count), relationTypes: schema.relationTypes.map(count) };
}
