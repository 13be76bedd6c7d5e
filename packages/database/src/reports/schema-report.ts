import { printSchema, type Schema } from "@minigql/graph";
import { printName } from "@minigql/parser/internal";

export interface SchemaReport {
  readonly schema: Schema;
  /** The schema as MiniGQL declarations. */
  readonly text: string;
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** How many elements each type of `schema` has, in its order. A node counts under each of its labels. */
  readonly counts: { readonly nodeTypes: number[]; readonly relationTypes: number[] };
}

export function describeSchema(
  schema: Schema,
  nodeCount: number,
  edgeCount: number,
  counts: SchemaReport["counts"],
): SchemaReport {
  const text = printSchema(schema, (name) => printName(name));
  return { schema: structuredClone(schema), text, nodeCount, edgeCount, counts };
}
