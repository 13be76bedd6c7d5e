import type { Diagnostic } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import type { Source } from "../../sources/source.js";
import { Layout } from "./layout.js";
import { type N4jGraph, narrowToN4j } from "./narrow.js";
import type { ObservedSource } from "./read.js";
import type { Block } from "./syntax.js";

/** Makes the graph that `load` reads from files of any format fit `.n4j`, and notes the fields of each element. */
export async function readAsN4j(
  sources: readonly Source[],
  load: (sources: readonly Source[]) => Promise<{ graph: Graph; warnings: Diagnostic[] }>,
): Promise<N4jGraph> {
  const layout = new Layout();
  let hasHeaders = false;
  const onBlock = ({ element, fields }: Block): ((id: number) => void) => {
    hasHeaders = true;
    for (const { name, type } of fields) layout.types.set(name, type);
    const names = fields.map(({ name }) => name);
    return (id) => layout.add(element, id, names);
  };
  const observed = sources.map((source): ObservedSource => ({ ...source, open: () => source.open(), onBlock }));
  const { graph, warnings } = await load(observed);
  if (hasHeaders && sources.length === 1) return { graph, layout, warnings };
  const narrowed = narrowToN4j(graph, layout);
  return { ...narrowed, warnings: [...warnings, ...narrowed.warnings] };
}
