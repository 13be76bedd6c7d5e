import { diagnose, Fault, type Span } from "@minigql/diagnostics";
import type { Host } from "@minigql/dialect/internal";
import type { BareSyntax, Source } from "@minigql/formats/internal";
import type { Graph } from "@minigql/graph";
import type { Machine } from "../machines/machine.js";
import { machineOf } from "../machines/store.js";
import type { Run } from "./run.js";

const ENDINGS: readonly string[] = ["", ".csv", ".dot", ".gv", ".txt"];
/** The faults of a name that is missing, is no regular file, or is an empty folder. */
const ABSENT: readonly string[] = ["FileNotFound", "FileNotReadable", "UnknownFormat"];

/** The first regular file that the name stands for. A name that ends in a slash stands for the files of a folder. */
export async function findGraph(name: string, host: Host): Promise<Source[]> {
  if (name.endsWith("/")) return host.sources(name);
  let hint = `looked for \`${name}\` as it is, and with ${ENDINGS.slice(1)
    .map((ending) => `\`${ending}\``)
    .join(", ")}`;
  for (const ending of name === "" ? [] : ENDINGS) {
    try {
      const sources = await host.sources(name + ending);
      if (!sources[0].incidental) return sources;
      hint = `to read the folder, write \`${name + ending}/\``;
    } catch (error) {
      if (!(error instanceof Fault && ABSENT.includes(error.code))) throw error;
      if (error.message.endsWith("permission denied")) throw error;
    }
  }
  throw new Fault("FileNotFound", `there is no file for the graph \`${name}\``, hint);
}

function syntaxOf({ name, incidental }: Source): BareSyntax | undefined {
  if (incidental) return undefined;
  if (/\.(?:dot|gv)(?:\.gz)?$/i.test(name)) return "digraph";
  return /\.txt(?:\.gz)?$/i.test(name) ? "from label to" : "from to label";
}

/** Labels are compared across graphs, where one local name may stand for two predicates. */
function notePredicates({ edges }: Graph, run: Run, span: Span): void {
  if (!edges.findColumn("iri")) return;
  for (const label of edges.labelsInUse()) {
    const iri = edges.get(edges.withLabel(label)[0], "iri");
    if (typeof iri !== "string") continue;
    const earlier = run.predicates.get(label) ?? iri;
    run.predicates.set(label, earlier);
    if (earlier === iri) continue;
    const message = `the label \`${label}\` stands for <${iri}> in this graph, and for <${earlier}> in an earlier one`;
    const hint = "to keep them apart, load the files together as a folder";
    run.warnings.push(diagnose("input", { code: "AmbiguousLabel", message, hint }, span, "warning"));
  }
}

export async function loadGraph(name: string, run: Run, span: Span): Promise<Machine> {
  const sources = await findGraph(name, run.host);
  const { graph: store, warnings } = await run.host.load(sources, syntaxOf(sources[0]));
  for (const warning of warnings) run.warnings.push(warning);
  notePredicates(store, run, span);
  return machineOf(store);
}
