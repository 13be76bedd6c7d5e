import type { ChangeSet } from "../store/change-set.js";
import type { ElementTable } from "../store/element-table.js";
import { type IndexDefinition, requireUnique } from "../store/indexes.js";
import type { UndoLog } from "../store/undo-log.js";
import { conform } from "./conformance.js";
import type { TypeGroup } from "./grouping.js";
import { Inference } from "./inference.js";
import { type Attribute, type NodeType, typeIdentity, UNLABELLED } from "./schema.js";

function withGaps(declared: NodeType, seen: readonly Attribute[] | undefined): readonly Attribute[] {
  return declared.attributes.map((attribute) => {
    const complete = !seen || seen.some(({ name, optional }) => name === attribute.name && !optional);
    return complete || attribute.optional ? attribute : { ...attribute, hasGaps: true };
  });
}

/** The types of one table's elements: those declared, and for the rest those inferred from the data. */
export class Catalog<Type extends NodeType> {
  private declared: ReadonlyMap<string, Type> = new Map();
  private readonly inference: Inference;
  private readonly unobserved: ChangeSet;
  private readonly unchecked: ChangeSet;
  private cached?: readonly Type[];

  constructor(
    private readonly table: ElementTable,
    private readonly group: (ids: Int32Array) => TypeGroup[],
    private readonly log: UndoLog,
  ) {
    this.inference = new Inference(table);
    this.unobserved = table.watch();
    this.unchecked = table.watch();
  }

  /** Costs what has changed since the last call. The same array comes back while the types stay the same. */
  types(): readonly Type[] {
    for (const group of this.group(this.drain(this.unobserved))) {
      if (this.inference.observe(group)) this.cached = undefined;
    }
    this.cached ??= this.combine();
    return this.cached;
  }

  /** A declaration replaces an earlier one of the same type. Elements that exist already must fit it. */
  declare(types: readonly Type[]): void {
    if (types.length === 0) return;
    const before = this.declared;
    const replace = (declared: ReadonlyMap<string, Type>): void => {
      this.declared = declared;
      this.cached = undefined;
    };
    replace(new Map([...before, ...types.map((type): [string, Type] => [typeIdentity(type), type])]));
    this.log.record(() => replace(before));
    for (const label of new Set(types.map((type) => type.label))) {
      this.conformAll(label === UNLABELLED ? this.table.ids() : this.table.withLabel(label));
    }
  }

  /** Checks what has changed since the last call against the declarations and the constraints. */
  checkChanges(constraints: readonly IndexDefinition[]): void {
    if (this.declared.size === 0 && constraints.length === 0) {
      this.unchecked.skipTo(this.table.nextId);
      return;
    }
    const ids = this.drain(this.unchecked);
    if (this.declared.size > 0) this.conformAll(ids);
    for (const constraint of constraints) requireUnique(constraint, this.table, ids);
  }

  private drain(changes: ChangeSet): Int32Array {
    return changes.drain(this.table.nextId, (id) => this.table.exists(id));
  }

  private conformAll(elements: Int32Array): void {
    for (const { types, ids } of this.group(elements)) {
      for (const name of types) {
        const declaration = this.declared.get(typeIdentity(name));
        if (declaration) conform(this.table, ids, declaration);
      }
    }
  }

  private combine(): Type[] {
    const inferred = new Map(this.inference.inferred().map((type) => [typeIdentity(type.name), type]));
    const types = [...this.declared].map(([identity, type]) => ({
      ...type,
      attributes: withGaps(type, inferred.get(identity)?.attributes),
    }));
    for (const [identity, { name, attributes }] of inferred) {
      if (!this.declared.has(identity)) types.push({ ...(name as Type), attributes, declared: false });
    }
    return types;
  }
}
