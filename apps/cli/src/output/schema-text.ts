import type { Database } from "@minigql/database";
import { printable } from "@minigql/diagnostics";
import { count } from "@minigql/display";
import { EMPTY_SCHEMA, printSchema, type Schema } from "@minigql/graph";
import { printName } from "@minigql/parser";
import type { Sink } from "../console.js";

/** The declarations, with the counts in comments. The whole is a valid program. */
export async function printSchemaOf(db: Database, sink: Sink): Promise<void> {
  const { schema, counts, nodeCount, edgeCount } = await db.schema();
  const line = (part: Partial<Schema>, amount: string): string =>
    `${printSchema({ ...EMPTY_SCHEMA, ...part }, printName)} // ${amount}`;
  const lines = [
    `// ${count(nodeCount, "node")}, ${count(edgeCount, "edge")}`,
    ...schema.nodeTypes.map((type, at) => line({ nodeTypes: [type] }, count(counts.nodeTypes[at], "node"))),
    ...schema.relationTypes.map((type, at) => line({ relationTypes: [type] }, count(counts.relationTypes[at], "edge"))),
  ];
  // A name has no escapes, so a control code in one is spelt out only where it would be obeyed.
  await sink.write(`${(sink.width === undefined ? lines : lines.map(printable)).join("\n")}\n`);
}
