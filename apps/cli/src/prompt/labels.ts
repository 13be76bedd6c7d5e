import type { Database } from "@minigql/database";
import { didYouMean, Fault } from "@minigql/diagnostics";

/** The labels of the graph's nodes and edges. */
export async function labelsOf(db: Database): Promise<string[]> {
  const { nodeTypes, relationTypes } = (await db.schema()).schema;
  return [...new Set([...nodeTypes, ...relationTypes].map(({ label }) => label))];
}

/** The label that was typed, perhaps with the colon and the backquotes of a pattern. */
export async function labelIn(text: string, db: Database): Promise<string> {
  const labels = await labelsOf(db);
  const label = labels.includes(text) ? text : text.replace(/^:\s*/, "").replace(/^`(.*)`$/, "$1");
  if (labels.includes(label)) return label;
  throw new Fault("UnknownLabel", `the graph has no label \`${label}\``, didYouMean(label, labels));
}
