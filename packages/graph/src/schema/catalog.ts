import type { ChangeSet } from "../changes/change-set.js";
import type { UndoLog } from "../changes/undo-log.js";
import { gather } from "../columns/gather.js";
import { vectorOf } from "../columns/packing.js";
import { type Vector, valueAt, valuesOf } from "../columns/vector.js";
import { type IndexDefinition, requireUnique } from "../store/indexes.js";
import type { ElementTable } from "../store/tables/element-table.js";
import type { Value } from "../values/value.js";
import { requireKnownAttributes, requireKnownType } from "./closedness.js";
import { type DeclaredAttribute, declaredAttributes } from "./conformance.js";
import type { TypeGroup } from "./grouping.js";
import { Inference, type InferredType } from "./inference.js";
import { type Attribute, type NodeType, typeIdentity, UNLABELLED } from "./schema.js";

interface Declaration<Type> {
  readonly type: Type;
  readonly attributes: ReadonlyMap<string, DeclaredAttribute>;
}

/** @internal All that a catalog knows, as plain data. */
export interface CatalogState {
  readonly declared: readonly NodeType[];
  readonly inferred: readonly InferredType[];
}

/** The declared attributes, marked where the data has gaps, and then those that only the data has. */
function withData(declared: NodeType, seen: readonly Attribute[] | undefined): readonly Attribute[] {
  const own = declared.attributes.map((attribute) => {
    const complete = !seen || seen.some(({ name, optional }) => name === attribute.name && !optional);
    return complete || attribute.optional ? attribute : { ...attribute, hasGaps: true };
  });
  const others = seen?.filter(({ name }) => !own.some((attribute) => attribute.name === name)) ?? [];
  return [...own, ...others.map((attribute) => ({ ...attribute, inferred: true }))];
}

/** The types of one table's elements: those declared, and for the rest those inferred from the data. */
export class Catalog<Type extends NodeType> {
  private declared: ReadonlyMap<string, Declaration<Type>> = new Map();
  private readonly inference: Inference;
  private readonly unobserved: ChangeSet;
  private readonly unchecked: ChangeSet;
  private cached?: {
    readonly list: readonly Type[];
    readonly byIdentity: ReadonlyMap<string, Type>;
    state?: CatalogState;
  };

  constructor(
    private readonly table: ElementTable,
    private readonly group: (ids: Int32Array) => TypeGroup[],
    private readonly log: UndoLog,
  ) {
    this.inference = new Inference(table);
    this.unobserved = table.watch();
    this.unchecked = table.watch();
    table.admit = (ids, name, values) => (this.hasDeclarations ? this.admit(ids, name, values) : values);
  }

  get hasDeclarations(): boolean {
    return this.declared.size > 0;
  }

  declares(label: string): boolean {
    return [...this.declared.values()].some(({ type }) => type.label === label);
  }

  hasDeclared(type: Type): boolean {
    return JSON.stringify(type) === JSON.stringify(this.declared.get(typeIdentity(type))?.type);
  }

  /** Costs what has changed since the last call. The same array comes back while the types stay the same. */
  types(): readonly Type[] {
    if (this.unobserved.isEmpty(this.table.nextId)) return this.combined().list;
    for (const group of this.group(this.drain(this.unobserved))) {
      if (this.inference.observe(group)) this.cached = undefined;
    }
    return this.combined().list;
  }

  /** The same object comes back while the types stay the same. */
  state(): CatalogState {
    this.types();
    const cached = this.combined();
    cached.state ??= {
      declared: Array.from(this.declared.values(), ({ type }) => type),
      inferred: this.inference.state(),
    };
    return cached.state;
  }

  restore(state: CatalogState): void {
    if (state === this.cached?.state) return;
    this.declared = new Map(this.entriesOf(state.declared as readonly Type[]));
    this.inference.restore(state.inferred);
    this.cached = undefined;
  }

  /** Takes every element as observed and checked. */
  vouch(): void {
    this.unobserved.skipTo(this.table.nextId);
    this.unchecked.skipTo(this.table.nextId);
  }

  /** A declaration replaces an earlier one of the same type. Elements that exist already must fit it. */
  declare(types: readonly Type[]): void {
    const before = this.declared;
    const news = types.filter((type) => !this.hasDeclared(type));
    if (news.length === 0) return;
    const replace = (declared: typeof before): void => {
      this.declared = declared;
      this.cached = undefined;
    };
    replace(new Map([...before, ...this.entriesOf(news)]));
    this.log.record(() => replace(before));
    for (const label of new Set(news.map((type) => type.label))) {
      for (const group of this.group(label === UNLABELLED ? this.table.ids() : this.table.withLabel(label)))
        this.conform(group);
    }
  }

  /**
   * Checks what has changed since the last call against the declarations and the constraints. If `closed`, it must
   * also keep to the types that were known at the last call of `types`.
   */
  checkChanges(constraints: readonly IndexDefinition[], closed: boolean): void {
    if (this.unchecked.isEmpty(this.table.nextId) || (!this.hasDeclarations && !closed && constraints.length === 0)) {
      this.unchecked.skipTo(this.table.nextId);
      return;
    }
    const ids = this.drain(this.unchecked);
    for (const group of this.hasDeclarations || closed ? this.group(ids) : []) {
      if (closed) requireKnownType(this.table, group, this.combined().byIdentity);
      if (closed) requireKnownAttributes(this.table, group, this.combined().byIdentity);
      this.conform(group);
    }
    for (const constraint of constraints) requireUnique(constraint, this.table, ids);
  }

  /** Holds the elements from `firstId` on to these declarations: none lacks a required value or joins other ends. */
  requireImported(firstId: number, types: readonly Type[]): void {
    if (types.length === 0) return;
    const held = new Map(types.map((type) => [typeIdentity(type), type]));
    for (const group of this.group(this.table.ids().filter((id) => id >= firstId))) {
      const isDeclaredRelation =
        this.table.kind === "edge" && types.some(({ label }) => label === group.types[0].label);
      if (isDeclaredRelation) requireKnownType(this.table, group, this.combined().byIdentity);
      this.conform({ ...group, types: group.types.filter((name) => held.has(typeIdentity(name))) }, true);
    }
  }

  private entriesOf(types: readonly Type[]): (readonly [string, Declaration<Type>])[] {
    for (const { name, key } of types.flatMap(({ attributes }) => attributes))
      if (key) this.table.constrained.add(name);
    return types.map((type) => [typeIdentity(type), { type, attributes: declaredAttributes(this.table, type) }]);
  }

  private drain(changes: ChangeSet): Int32Array {
    return changes.drain(this.table.nextId, (id) => this.table.exists(id));
  }

  private declarationsOf({ types }: TypeGroup): Declaration<Type>[] {
    return types.flatMap((name) => this.declared.get(typeIdentity(name)) ?? []);
  }

  private conform(group: TypeGroup, complete = false): void {
    for (const { attributes } of this.declarationsOf(group)) {
      for (const attribute of attributes.values()) attribute.conform(group.ids, complete);
    }
  }

  /** The values of a write as the declarations want them, so that the rest of the statement reads those. */
  private admit(ids: Int32Array, name: string, values: Vector): Vector {
    let admitted: Value[] | undefined;
    for (const group of this.group(ids.filter((id) => id >= 0))) {
      const isAll = group.ids.length === ids.length;
      const members = isAll ? undefined : new Set(group.ids);
      const rows = ids.map((_, row) => row).filter((row) => !members || members.has(ids[row]));
      const given = isAll ? values : gather(values, rows);
      for (const { attributes } of this.declarationsOf(group)) {
        attributes.get(name)?.requireValues(group.ids, given);
        const fitted = attributes.get(name)?.fitted(group.ids, given) ?? given;
        if (fitted === given) continue;
        admitted ??= [...valuesOf(values)];
        for (const [at, row] of rows.entries()) admitted[row] = valueAt(fitted, at);
      }
    }
    return admitted ? vectorOf(admitted) : values;
  }

  private combined(): NonNullable<typeof this.cached> {
    if (this.cached) return this.cached;
    const inferred = new Map(this.inference.inferred().map((type) => [typeIdentity(type.name), type]));
    const byIdentity = new Map<string, Type>();
    for (const [identity, { type }] of this.declared) {
      byIdentity.set(identity, { ...type, attributes: withData(type, inferred.get(identity)?.attributes) });
    }
    for (const [identity, { name, attributes }] of inferred) {
      if (!byIdentity.has(identity)) byIdentity.set(identity, { ...(name as Type), attributes, declared: false });
    }
    this.cached = { list: [...byIdentity.values()], byIdentity };
    return this.cached;
  }
}
