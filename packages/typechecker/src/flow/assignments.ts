import type { KnownType } from "../schema/known-schema.js";
import type { Variable } from "../typed/terms.js";
import { isSureOf } from "../types/label-groups.js";
import type { Type } from "../types/type.js";

/** Elements that came to have a type, by creation or by a new label, and so have none of its attributes at first. */
interface Creation {
  readonly time: number;
  /** The attributes that were set before any row was dropped, and so on all of them. */
  readonly assigned: Set<string>;
}

/** Where the elements in a variable come from. */
interface Origin {
  /** Whether each is a new element, which no variable bound earlier can hold. */
  readonly created: boolean;
  readonly time: number;
  readonly epoch: number;
  /** Attributes set through the variable, which so are set in every row. */
  readonly assigned: Set<string>;
  /** The variable holds every element of these, until a row is dropped. */
  readonly covers: readonly Creation[];
  /** The type that they had when they were bound. */
  readonly type: Type;
}

/** Follows which required attributes have been given a value. */
export class Assignments {
  private time = 0;
  /** It changes at each instruction that may drop a row. */
  private epoch = 0;
  private conditionalSince = 0;
  private origins = new Map<number, Origin>();
  private readonly creations = new Map<KnownType, Creation[]>();
  /** The types that nodes have gained by a new label. */
  private readonly gained = new Set<KnownType>();
  private keysToSettle: [KnownType, Creation][] = [];
  /** By type and attribute: how many of its first creations are known to have the attribute. */
  private readonly covered = new Map<KnownType, Map<string, number>>();
  /** By type and attribute: when the newest variable that sets it, other than a created one, was bound. */
  private readonly lastSetter = new Map<KnownType, Map<string, number>>();
  /** What the loops around this point create further down, and so perhaps in an earlier round. */
  private loopGaps: readonly { type: KnownType; assigned: ReadonlySet<string> }[] = [];

  /** The statement before has ended well, so whatever it created has its keys. */
  startStatement(): void {
    for (const [type, { assigned }] of this.keysToSettle)
      for (const { name, key } of type.attributes.values()) if (key) assigned.add(name);
    this.keysToSettle = [];
    this.origins = new Map();
    this.rowsMayDrop();
  }

  rowsMayDrop(): void {
    this.epoch = ++this.time;
  }

  /** Runs `check` on a block that may not run for every row, and forgets what it proves of outer variables. */
  conditionally<Result>(check: () => Result, gaps: Assignments["loopGaps"] = []): Result {
    const { conditionalSince, epoch, loopGaps } = this;
    this.rowsMayDrop();
    [this.conditionalSince, this.loopGaps] = [this.time, [...loopGaps, ...gaps]];
    const result = check();
    [this.conditionalSince, this.epoch, this.loopGaps] = [conditionalSince, epoch, loopGaps];
    return result;
  }

  noteBound(variable: Variable): void {
    this.note(variable, false, []);
  }

  noteCreated(variable: Variable, types: readonly KnownType[]): void {
    this.note(variable, true, [this.creation(types)]);
  }

  /** The nodes keep the attributes that they have, but these need not be those of their new types. */
  noteLabelled(variable: Variable, types: readonly KnownType[]): void {
    const before = this.origins.get(variable.slot);
    const creation = this.creation(types);
    for (const type of types) this.gained.add(type);
    const assigned = new Set(before?.assigned);
    for (const name of assigned) creation.assigned.add(name);
    if (!before || before.time <= this.conditionalSince) {
      // The variable outlives this block, so nothing that is set from here on is credited to it.
      if (before) this.origins.set(variable.slot, { ...before, created: false });
      return;
    }
    this.origins.set(variable.slot, {
      ...this.note(variable, false, [creation, ...(before.epoch === this.epoch ? before.covers : [])]),
      assigned,
    });
  }

  /** What `merge` matched or created. */
  noteMerged(matched: Variable, created: Variable): void {
    const [found, made] = [this.origins.get(matched.slot), this.origins.get(created.slot)];
    const { assigned } = this.note(matched, false, made?.covers ?? []);
    for (const name of found?.assigned ?? []) if (made?.assigned.has(name)) assigned.add(name);
  }

  /** `variable` is absent when the subject is some other expression. */
  noteSet(variable: Variable | undefined, types: readonly KnownType[], name: string): void {
    const found = variable && this.origins.get(variable.slot);
    const origin = found && found.time > this.conditionalSince ? found : undefined;
    origin?.assigned.add(name);
    for (const creation of origin?.epoch === this.epoch ? origin.covers : []) creation.assigned.add(name);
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
    const time = origin?.time ?? this.time + 1;
    const hasLoopGap =
      time > this.conditionalSince && this.loopGaps.some((gap) => types.includes(gap.type) && !gap.assigned.has(name));
    // A node may have gained the type since it was bound.
    const since = (type: KnownType): number =>
      origin && this.gained.has(type) && !isSureOf(origin.type, type.label) ? this.time + 1 : time;
    return !hasLoopGap && types.every((type) => this.allHave(type, name, since(type))) ? "set" : "unsure";
  }

  /** Whether every element of the type that existed at that time has the attribute by now. */
  private allHave(type: KnownType, name: string, time: number): boolean {
    if (type.attributes.get(name)?.hasGaps) return false;
    const creations = this.creations.get(type) ?? [];
    const counts = entry(this.covered, type, () => new Map());
    let count = counts.get(name) ?? 0;
    while (count < creations.length && creations[count].assigned.has(name)) count++;
    counts.set(name, count);
    return count === creations.length || creations[count].time > time;
  }

  private creation(types: readonly KnownType[]): Creation {
    const creation: Creation = { time: ++this.time, assigned: new Set() };
    for (const type of types) {
      entry(this.creations, type, () => []).push(creation);
      this.keysToSettle.push([type, creation]);
    }
    return creation;
  }

  private note(variable: Variable, created: boolean, covers: readonly Creation[]): Origin {
    const origin: Origin = {
      created,
      time: ++this.time,
      epoch: this.epoch,
      assigned: new Set(),
      covers,
      type: variable.type,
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
