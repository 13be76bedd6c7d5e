import type { Variable } from "../typed/terms.js";
import type { KnownType } from "./known-schema.js";

/** Where the elements in a variable come from. */
interface Origin {
  readonly created: boolean;
  readonly time: number;
  readonly epoch: number;
  /** Attributes set through the variable, which so are set in every row. */
  readonly assigned: Set<string>;
  /** Of a creation: those set before any row was dropped, which so are set on all that it created. */
  readonly assignedToAll: Set<string>;
}

/** Follows which required attributes have been given a value. */
export class Assignments {
  private time = 0;
  /** It advances at each instruction that may drop a row. */
  private epoch = 0;
  private conditionalSince = 0;
  private origins = new Map<number, Origin>();
  private readonly creations = new Map<KnownType, Origin[]>();
  /** By type and attribute: how many of its first creations are known to have the attribute. */
  private readonly covered = new Map<KnownType, Map<string, number>>();
  /** By type and attribute: when the newest variable that sets it, other than a created one, was bound. */
  private readonly lastSetter = new Map<KnownType, Map<string, number>>();

  startStatement(): void {
    this.origins = new Map();
    this.rowsMayDrop();
  }

  rowsMayDrop(): void {
    this.epoch++;
  }

  /** Runs `check` on a block that may not run for every row, and forgets what it proves of outer variables. */
  conditionally<Result>(check: () => Result): Result {
    const outer = this.conditionalSince;
    this.conditionalSince = ++this.time;
    this.rowsMayDrop();
    const result = check();
    this.conditionalSince = outer;
    this.rowsMayDrop();
    return result;
  }

  noteMatched(variable: Variable): void {
    this.note(variable, false);
  }

  noteCreated(variable: Variable, types: readonly KnownType[]): void {
    const origin = this.note(variable, true);
    for (const type of types) entry(this.creations, type, () => []).push(origin);
  }

  /** `variable` is absent when the subject is some other expression. */
  noteSet(variable: Variable | undefined, types: readonly KnownType[], name: string): void {
    const found = variable && this.origins.get(variable.slot);
    const origin = found && found.time > this.conditionalSince ? found : undefined;
    origin?.assigned.add(name);
    if (origin?.epoch === this.epoch) origin.assignedToAll.add(name);
    if (origin?.created) return;
    for (const type of types) {
      const times = entry(this.lastSetter, type, () => new Map());
      times.set(name, Math.max(times.get(name) ?? 0, origin?.time ?? ++this.time));
    }
  }

  status(variable: Variable | undefined, types: readonly KnownType[], name: string): "set" | "unset" | "unsure" {
    const origin = variable && this.origins.get(variable.slot);
    if (origin?.assigned.has(name)) return "set";
    if (origin?.created) {
      // Only a variable that was bound later can hold the same node.
      return types.some((type) => (this.lastSetter.get(type)?.get(name) ?? 0) > origin.time) ? "unsure" : "unset";
    }
    return types.every((type) => this.allHave(type, name, origin?.time ?? this.time + 1)) ? "set" : "unsure";
  }

  /** Whether every element of the type that existed at that time has the attribute by now. */
  private allHave(type: KnownType, name: string, time: number): boolean {
    if (type.attributes.get(name)?.hasGaps) return false;
    const creations = this.creations.get(type) ?? [];
    const counts = entry(this.covered, type, () => new Map());
    let count = counts.get(name) ?? 0;
    while (count < creations.length && creations[count].assignedToAll.has(name)) count++;
    counts.set(name, count);
    return count === creations.length || creations[count].time > time;
  }

  private note(variable: Variable, created: boolean): Origin {
    const origin: Origin = {
      created,
      time: ++this.time,
      epoch: this.epoch,
      assigned: new Set(),
      assignedToAll: new Set(),
    };
    this.origins.set(variable.slot, origin);
    return origin;
  }
}

function entry<Key, Item>(map: Map<Key, Item>, key: Key, fresh: () => NoInfer<Item>): Item {
  const item = map.get(key) ?? fresh();
  map.set(key, item);
  return item;
}
