import type { Database } from "@minigql/database";
import { count } from "@minigql/display";

/** The declarations, after a comment with the size of the graph. The whole is a valid program. */
export async function schemaText(db: Database): Promise<string> {
  const { text, nodeCount, edgeCount } = await db.schema();
  return `${`// ${count(nodeCount, "node")}, ${count(edgeCount, "edge")}\n${text}`.trimEnd()}\n`;
}
