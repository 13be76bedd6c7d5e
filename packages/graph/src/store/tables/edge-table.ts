import { IntList } from "../../columns/int-list.js";
import { Adjacency } from "../adjacency/adjacency.js";
import { ElementTable } from "./element-table.js";

/** @internal */
export type Side = "outgoing" | "incoming";

interface Relation extends Readonly<Record<Side, Adjacency>> {
  readonly names: readonly [string];
  readonly members: IntList;
  count: number;
  /** Once true, it stays so. */
  hasLoops: boolean;
}

export class EdgeTable extends ElementTable {
  readonly kind = "edge";
  private readonly sources = new IntList();
  private readonly targets = new IntList();
  /** One bit per edge, up to the last undirected one. */
  private readonly undirected = new IntList();
  private readonly relations: Relation[] = [];
  private readonly relationCodes = new Map<string, number>();

  /** @internal The code that `add` takes for an edge with this label. */
  codeFor(label: string): number {
    let code = this.relationCodes.get(label);
    if (code === undefined) {
      const shared = { members: new IntList(), labelCodes: this.codes };
      const outgoing = new Adjacency({ ...shared, nearEnds: this.sources, farEnds: this.targets });
      const incoming = new Adjacency({ ...shared, nearEnds: this.targets, farEnds: this.sources });
      code =
        this.relations.push({
          names: [label],
          members: shared.members,
          count: 0,
          hasLoops: false,
          outgoing,
          incoming,
        }) - 1;
      this.relationCodes.set(label, code);
    }
    return code;
  }

  /** @internal */
  add(labelCode: number, source: number, target: number, undirected = false): number {
    const id = this.nextId;
    const relation = this.relations[labelCode];
    this.codes.push(labelCode);
    this.sources.push(source);
    this.targets.push(target);
    relation.members.push(id);
    if (source === target) relation.hasLoops = true;
    relation.count++;
    if (undirected) this.markUndirected(id);
    return id;
  }

  /** @internal Makes room for so many more edges of each label. */
  reserve(counts: readonly (readonly [label: string, count: number])[]): void {
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    for (const list of [this.codes, this.sources, this.targets]) list.reserve(total);
    for (const [label, count] of counts) this.relations[this.codeFor(label)].members.reserve(count);
  }

  /** @internal Like `add` for each pair of a source and a target. */
  addAll(labelCode: number, sources: Int32Array, targets: Int32Array, undirected: boolean): void {
    const { length } = sources;
    const relation = this.relations[labelCode];
    const [first, place] = [this.codes.extend(length), relation.members.extend(length)];
    this.codes.data.fill(labelCode, first, first + length);
    this.sources.append(sources);
    this.targets.append(targets);
    relation.count += length;
    const members = relation.members.data;
    for (let at = 0; at < length; at++) {
      members[place + at] = first + at;
      if (sources[at] === targets[at]) relation.hasLoops = true;
      if (undirected) this.markUndirected(first + at);
    }
  }

  /** @internal Of the edges from one id up to another, in place. Valid until the next write. */
  ends(from: number, to: number): { sources: Int32Array; targets: Int32Array } {
    return { sources: this.sources.data.subarray(from, to), targets: this.targets.data.subarray(from, to) };
  }

  remove(id: number): void {
    if (!this.exists(id)) return;
    const relation = this.relations[this.codeOf(id)];
    this.toggle(id);
    relation.count--;
    relation.outgoing.noteRemoved(id);
    relation.incoming.noteRemoved(id);
    this.log.record(() => {
      this.toggle(id);
      relation.count++;
      relation.outgoing.reset();
      relation.incoming.reset();
    });
  }

  sourceOf(id: number): number {
    return this.sources.data[id];
  }

  targetOf(id: number): number {
    return this.targets.data[id];
  }

  labelOf(id: number): string {
    return this.labelsOf(id)[0];
  }

  isUndirected(id: number): boolean {
    return id >> 5 < this.undirected.length && (this.undirected.data[id >> 5] & (1 << (id & 31))) !== 0;
  }

  /** @internal False only if no edge with the label leads from a node to itself. */
  mayHaveLoops(label: string): boolean {
    return this.relation(label)?.hasLoops ?? false;
  }

  /** @internal Nothing when no edge has ever had the label. */
  adjacency(label: string, side: Side): Adjacency | undefined {
    return this.relation(label)?.[side];
  }

  /** @internal */
  labelsOfCode(code: number): readonly string[] {
    return this.relations[code].names;
  }

  labelsInUse(): string[] {
    return this.relations.filter((relation) => relation.count > 0).map((relation) => relation.names[0]);
  }

  countWithLabel(label: string): number {
    return this.relation(label)?.count ?? 0;
  }

  withLabel(label: string): Int32Array {
    const relation = this.relation(label);
    if (!relation) return new Int32Array(0);
    const members = relation.members.view();
    return members.length === relation.count ? members : members.filter((id) => this.exists(id));
  }

  /** @internal */
  override truncate(end: number): void {
    for (let id = end; id < this.nextId; id++) {
      const relation = this.relations[this.codeOf(id)];
      relation.members.length--;
      relation.count--;
      if (this.isUndirected(id)) this.undirected.data[id >> 5] ^= 1 << (id & 31);
    }
    for (const relation of this.relations) {
      relation.outgoing.noteTruncated();
      relation.incoming.noteTruncated();
    }
    this.sources.length = end;
    this.targets.length = end;
    super.truncate(end);
  }

  private markUndirected(id: number): void {
    while (this.undirected.length <= id >> 5) this.undirected.push(0);
    this.undirected.data[id >> 5] |= 1 << (id & 31);
  }

  private relation(label: string): Relation | undefined {
    const code = this.relationCodes.get(label);
    return code === undefined ? undefined : this.relations[code];
  }
}
