import { TEMPORAL_KINDS } from "../temporal/temporal-value.js";
import type { ScalarKind } from "../values/value.js";

export const SCALAR_KINDS: readonly ScalarKind[] = ["bool", "int", "float", "string", ...TEMPORAL_KINDS];

/** The type of the nodes that have no label. */
export const UNLABELLED = "Node";

export type AttributeType =
  { readonly kind: ScalarKind | "any" } | { readonly kind: "list"; readonly element: AttributeType };

export interface Attribute {
  readonly name: string;
  readonly type: AttributeType;
  /** Whether it reads as null when unset. */
  readonly optional: boolean;
  /** Whether some element lacks it although it is required. */
  readonly hasGaps?: boolean;
  /** Every element has it, and no two have the same value. */
  readonly key?: boolean;
  /** Set on an attribute of a declared type that only the imported data has. */
  readonly inferred?: boolean;
}

export interface NodeType {
  readonly label: string;
  readonly attributes: readonly Attribute[];
  /** Otherwise it was inferred from the data, and widens as the data does. */
  readonly declared: boolean;
}

export interface RelationType extends NodeType {
  readonly source: string;
  readonly target: string;
}

export interface Schema {
  readonly nodeTypes: readonly NodeType[];
  readonly relationTypes: readonly RelationType[];
}

export const EMPTY_SCHEMA: Schema = { nodeTypes: [], relationTypes: [] };

/** What tells a node type or a relation type from every other. */
export function typeIdentity(
  type: Pick<NodeType, "label"> | Pick<RelationType, "source" | "label" | "target">,
): string {
  return "source" in type
    ? `${type.source.length},${type.label.length}:${type.source}${type.label}${type.target}`
    : `:${type.label}`;
}

/** The names of the node types that a node with these labels belongs to. */
export function typeNames(labels: readonly string[]): readonly string[] {
  return labels.length > 0 ? labels : [UNLABELLED];
}
