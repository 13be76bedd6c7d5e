import type { Cell } from "../../cells/cell.js";
import type { Json } from "../../json/parser.js";
import { isObject } from "../../json/shapes.js";
import { type End, missingNode } from "../../load/key-faults.js";
import { KeySpace } from "../../load/key-space.js";
import type { Loader } from "../../load/loader.js";
import { keyOf, membersOf, takeEnd } from "./members.js";

const SHARED = -1;

/** Finds the nodes of one file by what its edges say: an id, a position in `nodes`, or a name. */
export class NodeFinder {
  private readonly ids = new KeySpace();
  private readonly names = new Map<string, number>();
  private readonly first: number;
  private count = 0;
  private hasNumberIds = false;
  /** The ends that are whole numbers, as long as all are. */
  private numberEnds?: Set<number> = new Set();
  private byPosition = false;
  private elsewhere?: Record<End, (key: Cell) => number>;
  private line = 1;

  constructor(
    private readonly loader: Loader,
    private readonly file: string,
  ) {
    this.first = loader.graph.nodes.nextId;
  }

  /** d3's Sankey diagrams refer to nodes by `name`, which serves where a node has no id. */
  enter(node: number, id: Json | undefined, name: Json | undefined): void {
    this.count++;
    this.hasNumberIds ||= typeof id === "bigint";
    if (id !== undefined) this.loader.keys.claim(node, keyOf(id), this.ids);
    else if (typeof name === "string") this.names.set(name, this.names.has(name) ? SHARED : node);
  }

  /** Sees an edge ahead of `settle`. */
  survey(edge: Json): void {
    if (!this.numberEnds || !isObject(edge)) return;
    const members = membersOf(edge);
    if (members.has("_from")) this.numberEnds = undefined;
    for (const end of [takeEnd(members, "source"), takeEnd(members, "target")]) {
      if (typeof end === "bigint") this.numberEnds?.add(Number(end));
      else this.numberEnds = undefined;
    }
  }

  /** Decides for the whole file, so that no two edges are read in different ways. */
  settle(): void {
    const ends = [...(this.numberEnds ?? [])];
    const stranger = ends.find((end) => this.ids.get(keyOf(String(end))) === undefined);
    this.byPosition = stranger !== undefined && ends.every((end) => end >= 0 && end < this.count);
    if (!this.byPosition || !this.hasNumberIds) return;
    const message = `the ends of the edges are read as positions in \`nodes\`, as no node has the id ${stranger}`;
    this.loader.warn({ code: "AmbiguousValue", message, hint: "if they are ids, add that node" }, { file: this.file });
  }

  /** For a file of edges alone, whose nodes are those of other files or else implied. */
  lookElsewhere(): void {
    const { loader, file } = this;
    const imply = (key: Cell): number => loader.implyNode(key, undefined, { file, line: this.line });
    const finder = (end: End): ((key: Cell) => number) =>
      loader.keys.finder(end, undefined, loader.keys.hasDefinitions ? undefined : imply);
    this.elsewhere = { source: finder("source"), target: finder("target") };
  }

  find(end: End, json: Json | undefined, line: number): number {
    if (json === undefined) throw missingNode(end, "");
    this.line = line;
    if (this.elsewhere) return this.elsewhere[end](keyOf(json));
    const isPosition = typeof json === "bigint" && json >= 0 && json < this.count;
    if (isPosition && this.byPosition) return this.first + Number(json);
    const named = typeof json === "string" ? this.names.get(json) : undefined;
    const positioned = isPosition && !this.hasNumberIds ? this.first + Number(json) : undefined;
    const node = this.ids.get(keyOf(json)) ?? named ?? positioned;
    if (node === undefined || node === SHARED) throw missingNode(end, keyOf(json));
    return node;
  }
}
