import { isNullAt, type Vector } from "../columns/vector.js";
import type { ElementTable } from "../store/tables/element-table.js";
import { isList, kindOf, type ScalarKind, type Value } from "../values/value.js";
import type { TypeGroup, TypeName } from "./grouping.js";
import { type Attribute, type AttributeType, typeIdentity } from "./schema.js";

/** @internal Like an attribute's type, but the items of an empty list have none yet. */
type Seen = { readonly kind: ScalarKind | "any" } | { readonly kind: "list"; readonly element?: Seen };

/** @internal */
interface Observation {
  type?: Seen;
  hasGaps: boolean;
}

/** @internal All that inference knows of one type, as plain data. */
export interface InferredType {
  readonly name: TypeName;
  readonly attributes: readonly (readonly [name: string, seen: Readonly<Observation>])[];
}

const CHUNK = 1 << 14;

function widen(known: Seen | undefined, found: Seen | undefined): Seen | undefined {
  if (!known || !found) return known ?? found;
  if (known.kind === "list" && found.kind === "list") {
    const element = widen(known.element, found.element);
    return element === known.element ? known : { kind: "list", element };
  }
  return known.kind === found.kind || known.kind === "any" ? known : { kind: "any" };
}

function typeOfValues(values: readonly Value[]): Seen | undefined {
  let type: Seen | undefined;
  for (const value of values) {
    if (value === null) continue;
    type = widen(
      type,
      isList(value)
        ? { kind: "list", element: value.includes(null) ? { kind: "any" } : typeOfValues(value) }
        : { kind: kindOf(value) as ScalarKind },
    );
  }
  return type;
}

function observeVector(vector: Vector, into: Observation): void {
  let gaps = 0;
  for (let row = 0; row < vector.data.length; row++) if (isNullAt(vector, row)) gaps++;
  if (gaps > 0) into.hasGaps = true;
  if (gaps === vector.data.length) return;
  into.type = widen(
    into.type,
    vector.kind === "boxed" ? typeOfValues(vector.data) : { kind: vector.kind as ScalarKind },
  );
}

function settle(type: Seen | undefined): AttributeType {
  return type?.kind === "list" ? { kind: "list", element: settle(type.element) } : (type ?? { kind: "any" });
}

/** The types of the elements of one table, as far as they have been shown to it. It only ever widens. */
export class Inference {
  private readonly types = new Map<string, { name: TypeName; attributes: Map<string, Observation> }>();

  constructor(private readonly table: ElementTable) {}

  /** Tells whether anything was new. */
  observe({ types, ids }: TypeGroup): boolean {
    const found = new Map<string, Observation>();
    for (const attribute of this.table.attributeNames()) {
      const observation: Observation = { hasGaps: false };
      for (let start = 0; start < ids.length; start += CHUNK) {
        observeVector(this.table.gather(ids.subarray(start, start + CHUNK), attribute), observation);
      }
      if (observation.type) found.set(attribute, observation);
    }
    return types.map((name) => this.merge(name, found)).includes(true);
  }

  inferred(): { name: TypeName; attributes: Attribute[] }[] {
    return [...this.types.values()].map(({ name, attributes }) => ({
      name,
      attributes: [...attributes].map(([name, seen]) => ({ name, type: settle(seen.type), optional: seen.hasGaps })),
    }));
  }

  state(): InferredType[] {
    return Array.from(this.types.values(), ({ name, attributes }) => ({ name, attributes: [...attributes] }));
  }

  restore(state: readonly InferredType[]): void {
    this.types.clear();
    for (const { name, attributes } of state)
      this.types.set(typeIdentity(name), { name, attributes: new Map(attributes) });
  }

  private merge(name: TypeName, found: ReadonlyMap<string, Observation>): boolean {
    const known = this.types.get(typeIdentity(name))?.attributes;
    if (!known) {
      this.types.set(typeIdentity(name), { name, attributes: new Map(found) });
      return true;
    }
    let changed = false;
    for (const attribute of new Set([...known.keys(), ...found.keys()])) {
      const [before, now] = [known.get(attribute), found.get(attribute)];
      const type = widen(before?.type, now?.type);
      const hasGaps = !before || !now || before.hasGaps || now.hasGaps;
      changed ||= type !== before?.type || hasGaps !== before?.hasGaps;
      known.set(attribute, { type, hasGaps });
    }
    return changed;
  }
}
