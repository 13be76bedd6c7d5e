import { Column } from "../../columns/column.js";
import { IntList } from "../../columns/int-list.js";
import { ElementTable } from "./element-table.js";

interface Label {
  count: number;
  /** Listed on demand, and dropped by any change but a new node. */
  members?: IntList;
}

interface LabelSet {
  readonly names: readonly string[];
  readonly labels: readonly Label[];
}

export class NodeTable extends ElementTable {
  readonly kind = "node";
  /** @internal The names that files gave the nodes. */
  readonly keys: Column = new Column();
  private readonly labels = new Map<string, Label>();
  private readonly sets: LabelSet[] = [];
  private readonly setCodes = new Map<string, number>();

  /** @internal The code that `add` takes for a node with exactly these labels. */
  codeFor(labels: readonly string[]): number {
    const names = [...new Set(labels)];
    const identity = JSON.stringify(names);
    let code = this.setCodes.get(identity);
    if (code === undefined) {
      code = this.sets.push({ names, labels: names.map((name) => this.label(name)) }) - 1;
      this.setCodes.set(identity, code);
    }
    return code;
  }

  /** @internal */
  add(labelCode: number): number {
    const id = this.nextId;
    this.codes.push(labelCode);
    for (const label of this.sets[labelCode].labels) {
      label.count++;
      label.members?.push(id);
    }
    return id;
  }

  /** @internal Removes the node alone; `Graph.removeNode` also removes its edges. */
  remove(id: number): void {
    if (!this.exists(id)) return;
    const flip = (): void => {
      this.tally(id, this.exists(id) ? -1 : 1);
      this.toggle(id);
    };
    flip();
    this.log.record(flip);
  }

  /** @internal `Graph.relabel` is the way in, as the types of the node's edges change too. */
  recode(id: number, code: number): void {
    const before = this.codeOf(id);
    this.tally(id, -1);
    this.codes.data[id] = code;
    this.tally(id, 1);
    this.touch(id);
    this.journal?.noteRecoded(id);
    this.log.record(() => this.recode(id, before));
  }

  keyOf(id: number): string | undefined {
    return (this.keys.get(id) as string | null) ?? undefined;
  }

  /** @internal */
  labelsOfCode(code: number): readonly string[] {
    return this.sets[code].names;
  }

  labelsInUse(): string[] {
    return [...this.labels].filter(([, label]) => label.count > 0).map(([name]) => name);
  }

  countWithLabel(label: string): number {
    return this.labels.get(label)?.count ?? 0;
  }

  withLabel(name: string): Int32Array {
    const label = this.labels.get(name);
    if (!label) return new Int32Array(0);
    if (!label.members) {
      const members = new IntList();
      const fits = this.sets.map((set) => set.labels.includes(label));
      const codes = this.labelCodes;
      for (let id = 0; members.length < label.count; id++) if (codes[id] >= 0 && fits[codes[id]]) members.push(id);
      label.members = members;
    }
    return label.members.view();
  }

  /** @internal */
  override describe(id: number): string {
    const key = this.keyOf(id);
    return key === undefined ? super.describe(id) : `${super.describe(id)} (key ${JSON.stringify(key)})`;
  }

  /** @internal */
  override truncate(end: number): void {
    for (let id = end; id < this.nextId; id++) this.tally(id, -1);
    this.keys.truncate(end);
    super.truncate(end);
  }

  private label(name: string): Label {
    const label = this.labels.get(name) ?? { count: 0 };
    this.labels.set(name, label);
    return label;
  }

  private tally(id: number, change: number): void {
    for (const label of this.sets[this.codeOf(id)].labels) {
      label.count += change;
      label.members = undefined;
    }
  }
}
