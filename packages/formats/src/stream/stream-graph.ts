import type { Diagnostic } from "@minigql/diagnostics";
import type { GraphSink } from "@minigql/graph/internal";
import { diagnoseInput, NeedsMemory, type Warn } from "../faults.js";
import { eachPart } from "../load/parts.js";
import { type Progress, withProgress } from "../sources/progress.js";
import type { Source } from "../sources/source.js";
import { pour } from "./pour.js";
import { type SurveyedTable, survey } from "./survey.js";

/**
 * Hands the sink the graph that `readGraph` would make, in bounded memory, and gives the warnings. It reads each file
 * twice. Unless all are plain CSV files or edge lists, it gives nothing and leaves the sink alone.
 */
export async function streamGraph(
  sink: GraphSink,
  sources: readonly Source[],
  onProgress?: (progress: Progress) => void,
): Promise<Diagnostic[] | undefined> {
  const warnings: Diagnostic[] = [];
  const warn: Warn = (problem, place) => void warnings.push(diagnoseInput(problem, place, "warning"));
  const tables: SurveyedTable[] = [];
  const watched = onProgress ? withProgress(sources, onProgress) : sources;
  try {
    await eachPart(sources, warn, async (part, source) => {
      const table = await survey(part, watched[sources.indexOf(source)], warn);
      if (table) tables.push(table);
    });
  } catch (error) {
    if (error instanceof NeedsMemory) return undefined;
    throw error;
  }
  await pour(tables, sink, warn);
  return warnings;
}
