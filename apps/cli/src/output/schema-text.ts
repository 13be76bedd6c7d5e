import type { Database } from "@minigql/database";
import { printable } from "@minigql/diagnostics/internal";
import { count } from "@minigql/display/internal";
import { EMPTY_SCHEMA, printSchema, type Schema } from "@minigql/graph/internal";
import { printName } from "@minigql/parser/internal";
import type { Sink } from "../console.js";

/** The declarations, with the counts in comments. The whole is a valid program. A label picks the types that name it. */
export async function printSchemaOf(db: Database, sink: Sink, label?: string): Promise<void> {
  const { schema, counts, nodeCount, edgeCount } = await db.schema();
  const line = (part: Partial<Schema>, names: readonly string[], amount: string): string[] =>
    label === undefined || names.includes(label)
      ? [`${printSchema({ ...EMPTY_SCHEMA, ...part }, printName)} // ${amount}`]
      : [];
  const lines = [
    ...(label === undefined ? [`// ${count(nodeCount, "node")}, ${count(edgeCount, "edge")}`] : []),
    ...schema.nodeTypes.flatMap((type, at) =>
      line({ nodeTypes: [type] }, [type.label], count(counts.nodeTypes[at], "node")),
    ),
    ...schema.relationTypes.flatMap((type, at) =>
      line({ relationTypes: [type] }, [type.source, type.label, type.target], count(counts.relationTypes[at], "edge")),
    ),
  ];
  // A name has no escapes, so a control code in one is spelt out only where it would be obeyed.
  await sink.write(`${(sink.width === undefined ? lines : lines.map(printable)).join("\n")}\n`);
}
