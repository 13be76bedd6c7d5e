import type { Diagnostic } from "@minigql/diagnostics";
import { streamGraph } from "@minigql/formats/internal";
import type { Graph } from "@minigql/graph";
import type { Catalog, Writer } from "@minigql/postgres/internal";
import type { ImportOptions } from "../api/options.js";
import { declaredIn } from "../files/copy-graph.js";
import { isNamedDatabase } from "../files/databases.js";
import { type Imported, sorted } from "../files/import.js";
import type { InputFile } from "../files/inputs.js";
import { importOnce, type Noted } from "../node/import-once.js";

/** The import has to go through a graph in memory. */
class NotStreamed extends Error {}

export async function storeGraph(writer: Writer, graph: Graph): Promise<void> {
  const schema = graph.schema();
  await writer.write(graph);
  await writer.publish({
    schema,
    declarations: declaredIn(schema),
    indexes: graph.indexes,
    notes: Object.fromEntries(graph.notes),
  });
}

/** Only the graph in memory knows how to hold data to declarations and constraints. */
function hasRules({ declarations, indexes }: Catalog): boolean {
  return declarations.nodeTypes.length + declarations.relationTypes.length > 0 || indexes.some(({ unique }) => unique);
}

/** Adds the files to the earlier graph in bounded memory, and gives the warnings. Nothing, if they are not fit for that. */
export async function streamFiles(
  earlier: Catalog,
  start: () => Promise<Writer>,
  found: readonly InputFile[],
  { once, declarations, onProgress }: ImportOptions,
): Promise<Diagnostic[] | undefined> {
  const notes = { ...earlier.notes };
  const noted: Noted = {
    nodes: { count: earlier.tables.node.length },
    note: (name) => notes[name],
    setNote(name, text) {
      notes[name] = text;
    },
  };
  let writer: Writer | undefined;
  const load = async (files: readonly InputFile[]): Promise<Imported<Noted>> => {
    const { scripts, data, notes: remarks } = await sorted(files);
    const hasDatabase = files.some(isNamedDatabase);
    if (declarations !== undefined || hasRules(earlier) || hasDatabase || scripts.length > 0) throw new NotStreamed();
    const next = await start();
    const warnings = await streamGraph(next.sinkAfter(earlier), data, onProgress);
    if (!warnings) throw new NotStreamed();
    writer = next;
    return { graph: noted, warnings: [...remarks, ...warnings] };
  };
  try {
    const { warnings } = await (once ? importOnce(noted, found, load) : load(found));
    await writer?.publish({ ...earlier, notes }, true);
    return warnings;
  } catch (error) {
    if (error instanceof NotStreamed) return undefined;
    throw error;
  }
}
