import { tooLarge } from "../values/limits.js";
import { EdgeBuilder, eachEdge } from "./edges.js";
import { flagsOf, type Machine, MOST_VERTICES, numbered } from "./machine.js";

/** Machines side by side, each numbered on from the one before. */
class Row {
  readonly edges = new EdgeBuilder();
  count = 0;

  /** Gives the new numbers of the machine's start and final vertices, and what was added to each. */
  append(machine: Machine): { start: number[]; final: number[]; offset: number } {
    const offset = this.count;
    this.count += machine.vertices.count;
    if (this.count > MOST_VERTICES) throw tooLarge("this graph", MOST_VERTICES, "vertices");
    eachEdge(machine.edges, (source, label, target) => this.edges.add(source + offset, label, target + offset));
    const moved = (vertices: Int32Array): number[] => Array.from(vertices, (vertex) => vertex + offset);
    return { start: moved(machine.start), final: moved(machine.final), offset };
  }
}

export function union(parts: readonly Machine[]): Machine {
  const row = new Row();
  const placed = parts.map((part) => row.append(part));
  const all = (role: "start" | "final"): number[] => placed.flatMap((part) => part[role]);
  return numbered(row.count, row.edges, all("start"), all("final"));
}

/** The source and the label of an edge that ends in a final vertex. */
type Exit = readonly [number, string];

function exitsOf(machine: Machine, offset: number): Exit[] {
  const isFinal = flagsOf(machine, "final");
  const exits: Exit[] = [];
  eachEdge(machine.edges, (source, label, target) => {
    const last = exits.at(-1);
    if (isFinal[target] && !(last?.[0] === source + offset && last[1] === label)) exits.push([source + offset, label]);
  });
  return exits;
}

export function acceptsEmptyWord(machine: Machine): boolean {
  const isFinal = flagsOf(machine, "final");
  return machine.start.some((vertex) => isFinal[vertex]);
}

/** The same as joining them two at a time from the left, without building the steps between. */
export function concatenation(parts: readonly Machine[]): Machine {
  const row = new Row();
  const starts: number[][] = [];
  let exits: Exit[] = [];
  let final: number[] = [];
  let isEmptySoFar = true;
  for (const part of parts) {
    const placed = row.append(part);
    for (const [source, label] of exits) for (const entry of placed.start) row.edges.add(source, label, entry);
    if (isEmptySoFar) starts.push(placed.start);
    // An edge that was added into a start which is also final is an exit again.
    const isOptional = acceptsEmptyWord(part);
    isEmptySoFar &&= isOptional;
    exits = (isOptional ? exits : []).concat(exitsOf(part, placed.offset));
    final = placed.final;
  }
  return numbered(row.count, row.edges, starts.flat(), final);
}

export function star(body: Machine): Machine {
  const row = new Row();
  row.append(body);
  const hub = row.count;
  const [isStart, isFinal] = [flagsOf(body, "start"), flagsOf(body, "final")];
  eachEdge(body.edges, (source, label, target) => {
    if (isStart[source]) row.edges.add(hub, label, target);
    if (isFinal[target]) row.edges.add(source, label, hub);
    if (isStart[source] && isFinal[target]) row.edges.add(hub, label, hub);
  });
  return numbered(hub + 1, row.edges, [hub], [hub]);
}
