import { Fault } from "@minigql/diagnostics";
import { ChangeSet } from "../../changes/change-set.js";
import type { Journal } from "../../changes/journal.js";
import type { UndoLog } from "../../changes/undo-log.js";
import { Column } from "../../columns/column.js";
import { IntList } from "../../columns/int-list.js";
import { constantVector } from "../../columns/packing.js";
import { NONE, type Vector, valueAt } from "../../columns/vector.js";
import { requireStorable } from "../../values/storable.js";
import type { Value } from "../../values/value.js";

/** What nodes and edges have in common: dense ids, a label code each, attributes, and removal. */
export abstract class ElementTable {
  abstract readonly kind: "node" | "edge";
  /** @internal By id: the code of the element's labels, or its bitwise complement once the element is removed. */
  protected readonly codes = new IntList();
  private readonly columns = new Map<string, Column>();
  private readonly notes = new Map<string, Column>();
  private readonly watchers: ChangeSet[] = [];
  private removed = 0;
  /** @internal The attributes of which a key or a constraint has to hear every write. */
  readonly constrained: Set<string> = new Set();
  /** @internal A rollback cuts off the elements from this id on, so a write to one of them needs no way back. */
  firstUnsaved = 0;
  /** @internal That of the open transaction. */
  journal?: Journal;
  /** @internal Sees each logged write first, and gives the values to store or throws. */
  admit?: (ids: Int32Array, name: string, values: Vector) => Vector;

  /** @internal */
  protected readonly log: UndoLog;

  /** @internal */
  constructor(log: UndoLog) {
    this.log = log;
  }

  /** @internal The id that the next element will get. */
  get nextId(): number {
    return this.codes.length;
  }

  get count(): number {
    return this.codes.length - this.removed;
  }

  /** @internal By id, what `labelsOfCode` takes; negative for a removed element. Valid until the next write. */
  get labelCodes(): Int32Array {
    return this.codes.data;
  }

  /** @internal */
  abstract labelsOfCode(code: number): readonly string[];

  /** The labels that some element has. */
  abstract labelsInUse(): string[];

  /** The elements with this label, in ascending order. */
  abstract withLabel(label: string): Int32Array;

  abstract countWithLabel(label: string): number;

  /** A removed element keeps answering with the labels that it had. */
  labelsOf(id: number): readonly string[] {
    return this.labelsOfCode(this.codeOf(id));
  }

  exists(id: number): boolean {
    return id >= 0 && id < this.codes.length && this.codes.data[id] >= 0;
  }

  /** @internal Throws unless the element exists. `action` completes "cannot … node 3". */
  require(id: number, action: string): void {
    if (this.exists(id)) return;
    const reason = this.codes.data[id] < 0 && id < this.nextId ? "it has been deleted" : "there is none with that id";
    throw new Fault("DeletedEntityAccess", `cannot ${action} ${this.describe(id)}: ${reason}`);
  }

  /** @internal How a message names an element. */
  describe(id: number): string {
    return `${this.kind} ${id}`;
  }

  ids(): Int32Array {
    const ids = new Int32Array(this.count);
    for (let id = 0, at = 0; at < ids.length; id++) if (this.codes.data[id] >= 0) ids[at++] = id;
    return ids;
  }

  /** @internal */
  attributeNames(): string[] {
    return [...this.columns.keys()];
  }

  /** @internal */
  findColumn(name: string): Column | undefined {
    return this.columns.get(name);
  }

  /** @internal The column, made if it is new. */
  column(name: string): Column {
    let column = this.columns.get(name);
    if (!column) {
      column = new Column();
      this.columns.set(name, column);
      this.log.record(() => this.columns.delete(name));
    }
    return column;
  }

  /** Null when it is unset. */
  get(id: number, name: string): Value {
    return this.columns.get(name)?.get(id) ?? null;
  }

  /** @internal */
  gather(ids: Int32Array, name: string): Vector {
    return this.columns.get(name)?.gather(ids) ?? constantVector(null, ids.length);
  }

  /** @internal */
  eachAttribute(id: number, take: (name: string, value: Value) => void): void {
    this.columns.forEach((column, name) => {
      const value = column.get(id);
      if (value !== null) take(name, value);
    });
  }

  attributesOf(id: number): Map<string, Value> {
    const attributes = new Map<string, Value>();
    this.eachAttribute(id, (name, value) => attributes.set(name, value));
    return attributes;
  }

  /** Null unsets. */
  set(id: number, name: string, value: Value): void {
    if (id !== NONE) this.require(id, `set \`${name}\` on`);
    this.setEach(Int32Array.of(id), name, { kind: "boxed", data: [value] });
  }

  /** @internal Gives each id the value in its row, in order. A null id is skipped. */
  setEach(ids: Int32Array, name: string, values: Vector): void {
    const column = this.column(name);
    const before = column.gather(ids);
    this.log.record(() => column.setEach(ids, before));
    this.journal?.noteWrite(column, ids);
    const codes = this.codes.data;
    for (let row = 0; row < ids.length; row++) if (codes[ids[row]] < 0) this.require(ids[row], `set \`${name}\` on`);
    if (values.kind === "boxed" || values.kind === "node" || values.kind === "edge") {
      for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) requireStorable(name, valueAt(values, row));
    }
    const admitted = this.admit?.(ids, name, values) ?? values;
    // Such a write changes no type and can break no constraint, so nobody needs to look at it again.
    if (!this.constrained.has(name) && column.overwrite(ids, before, admitted)) return;
    for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) this.touch(ids[row]);
    column.setEach(ids, admitted);
  }

  /** @internal */
  noteNames(): string[] {
    return [...this.notes.keys()];
  }

  /** @internal The column of a note, made if it is new. */
  noteColumn(name: string): Column {
    const column = this.notes.get(name) ?? new Column();
    this.notes.set(name, column);
    return column;
  }

  /**
   * What a notation remembers of an element. It is kept and rolled back as an attribute is, but no query sees it.
   * @internal
   */
  note(id: number, name: string): Value {
    return this.notes.get(name)?.get(id) ?? null;
  }

  /** @internal Null unsets. */
  setNote(id: number, name: string, value: Value): void {
    const column = this.noteColumn(name);
    if (id < this.firstUnsaved) {
      const before = column.get(id);
      this.log.record(() => column.set(id, before));
      this.journal?.noteWrite(column, Int32Array.of(id));
    }
    column.set(id, value);
  }

  /** @internal A record of the changes from now on. It starts with every element in it. */
  watch(): ChangeSet {
    const changes = new ChangeSet();
    this.watchers.push(changes);
    return changes;
  }

  /** @internal */
  touch(id: number): void {
    for (const changes of this.watchers) changes.touch(id);
  }

  /**
   * Forgets the elements from `end` on, as if they had never been added. None of them may be marked removed.
   * @internal
   */
  truncate(end: number): void {
    for (const column of this.columns.values()) column.truncate(end);
    for (const column of this.notes.values()) column.truncate(end);
    for (const changes of this.watchers) changes.truncate(end);
    this.codes.length = end;
  }

  /** @internal The code of its labels, whether or not it has been removed. */
  codeOf(id: number): number {
    const code = this.codes.data[id];
    return code < 0 ? ~code : code;
  }

  /** @internal Marks an element as removed, or as present again. */
  protected toggle(id: number): void {
    this.journal?.noteRecoded(id);
    this.removed += this.exists(id) ? 1 : -1;
    this.codes.data[id] = ~this.codes.data[id];
  }
}
