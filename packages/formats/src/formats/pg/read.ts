import { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import { type Place, plural } from "../../faults.js";
import { DEFAULT_EDGE_LABEL } from "../../load/file-labels.js";
import type { Loader } from "../../load/loader.js";
import type { Source } from "../../sources/source.js";
import { eachLine } from "../../text/lines.js";
import { type PgFiles, ROLES } from "./files.js";
import { PgNotes } from "./notes.js";
import { readValue } from "./values.js";

/** A vertex or an edge, held back until its ends and its label are settled. */
interface Pending {
  readonly place: Required<Place>;
  ends?: readonly [Pending, Pending];
  label?: string;
  id: number;
}

type Visit = (fields: readonly string[], place: Required<Place>) => void;

/** `layout` names the fields. A last one called VALUE is the rest of the line. */
async function eachRecord(source: Source | undefined, layout: string, loader: Loader, visit: Visit): Promise<void> {
  if (!source) return;
  const width = layout.split(" ").length;
  await eachLine(source.name, loader.readText(source), (text, start, end, line) => {
    const record = text.slice(start, end).trim();
    if (record === "") return;
    const withRest = layout.endsWith("VALUE") ? /^([^ \t]+)[ \t]+([^ \t]+)[ \t]+(.*)$/s.exec(record) : null;
    const fields = withRest?.slice(1) ?? record.split(/[ \t]+/);
    if (fields.length !== width) {
      const found = `${formatValue(record)} has ${plural(fields.length, "field")}`;
      throw new Fault("RaggedRow", `the line ${found}, but should be \`${layout}\``);
    }
    visit(fields, { file: source.name, line });
  });
}

async function readElements({ rho, lambda }: PgFiles, loader: Loader): Promise<Map<string, Pending>> {
  const elements = new Map<string, Pending>();
  const find = (name: string, place: Required<Place>): Pending => {
    const element = elements.get(name) ?? { place, id: -1 };
    elements.set(name, element);
    return element;
  };
  await eachRecord(rho, "EDGE FROM TO", loader, ([name, from, to], place) => {
    const ends = [find(from, place), find(to, place)] as const;
    const isVertex = elements.has(name) && !elements.get(name)?.ends;
    const both = isVertex ? name : [from, to].find((_, at) => ends[at].ends);
    if (both !== undefined)
      throw new Fault("DuplicateId", `${formatValue(both)} is the id of both a vertex and an edge`);
    find(name, place).ends = ends;
  });
  await eachRecord(lambda, "ID LABEL", loader, ([name, label], place) => {
    const element = find(name, place);
    element.label ??= label;
    if (element.label === label) return;
    throw new Fault(
      "InvalidValue",
      `${formatValue(name)} has the label \`${element.label}\`, and cannot get \`${label}\` too`,
    );
  });
  return elements;
}

function addElements(elements: ReadonlyMap<string, Pending>, loader: Loader, notes: PgNotes): void {
  const { nodes, edges } = loader.graph;
  loader.keys.hasDefinitions = true;
  for (const [name, vertex] of elements) {
    if (vertex.ends) continue;
    vertex.id = nodes.add(nodes.codeFor(vertex.label === undefined ? [] : [vertex.label]));
    nodes.keys.set(vertex.id, name);
    loader.originsIn(vertex.place.file, "node").note(vertex.id, vertex.place.line);
  }
  for (const [name, edge] of elements) {
    if (!edge.ends) continue;
    edge.id = edges.add(edges.codeFor(edge.label ?? DEFAULT_EDGE_LABEL), edge.ends[0].id, edge.ends[1].id);
    notes.setEdgeId(edge.id, name);
    if (edge.label === undefined) notes.setUnlabelled(edge.id, true);
    loader.originsIn(edge.place.file, "edge").note(edge.id, edge.place.line);
  }
}

export async function readPg(files: PgFiles, loader: Loader): Promise<void> {
  const missing = ROLES.filter((role) => !files[role]);
  if (missing.length > 0) {
    const message = `the graph is read without its ${missing.join(", ")} ${missing.length > 1 ? "files" : "file"}`;
    loader.warn(
      { code: "SkippedFile", message, hint: "give all four files, or their folder" },
      { file: Object.values(files)[0].name },
    );
  }
  const { graph } = loader;
  const notes = new PgNotes(graph);
  const types = new Map<string, string>();
  await eachRecord(files.prop, "PROPERTY TYPE", loader, ([property, type]) => types.set(property, type));
  const elements = await readElements(files, loader);
  notes.addTypes(types);
  addElements(elements, loader, notes);

  let firstSkipped: Place | undefined;
  let skipped = 0;
  await eachRecord(files.sigma, "ID PROPERTY VALUE", loader, ([name, property, text], place) => {
    const owner = elements.get(name);
    if (!owner) {
      firstSkipped ??= place;
      skipped++;
      return;
    }
    const element = owner.ends ? "edge" : "node";
    const written = readValue(property, types.get(property), text);
    const column = graph.table(element).column(property);
    if (column.get(owner.id) === null) notes[element].append(owner.id, property);
    notes[element].noteSpelling(owner.id, property, written, text);
    column.set(owner.id, loader.asDeclared(element, owner.id, property, written));
  });
  if (!firstSkipped) return;
  loader.warn(
    { code: "SkippedData", message: `skipped ${plural(skipped, "line")} with the id of no vertex or edge` },
    firstSkipped,
  );
}
