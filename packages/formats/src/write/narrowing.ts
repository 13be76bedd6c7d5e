import { formatValue, type Graph, type Value } from "@minigql/graph";
import { plural } from "../faults.js";
import type { Losses } from "./losses.js";
import { plainText } from "./text.js";

/** What a format with few types and no escapes can hold. Each function gives back unchanged what fits. */
export interface Limits {
  readonly id: (text: string) => string;
  readonly name: (text: string) => string;
  /** An empty result leaves the attribute unset, unless the format `holdsEmptyText`. */
  readonly text: (text: string) => string;
  readonly holdsEmptyText: boolean;
  readonly textType: string;
  /** The format's word for the value's type, if it has one. */
  readonly typeOf: (value: Value) => string | undefined;
}

export interface Field {
  readonly name: string;
  readonly type: string;
}

/** Different names for the wanted ones. Those that fit and come first stay as they are. */
function distinct(wanted: readonly string[], repair: (text: string) => string): string[] {
  const reserved = new Set(wanted);
  const given = new Set<string>();
  let serial = 1;
  return wanted.map((original) => {
    const stem = repair(original);
    let name = stem;
    while (given.has(name) || (name !== original && reserved.has(name))) name = `${stem}_${++serial}`;
    given.add(name);
    return name;
  });
}

/** A graph as seen within a format's limits. Whatever has to change is noted as a loss. */
export class Narrowing {
  /** By node. */
  readonly ids: string[] = [];
  readonly labels: ReadonlyMap<string, string>;
  /** By attribute. An attribute has one type, on nodes and edges alike. */
  readonly fields = new Map<string, Field>();

  constructor(
    private readonly graph: Graph,
    private readonly limits: Limits,
    private readonly losses: Losses,
  ) {
    const { nodes, edges } = graph;
    this.chooseIds();
    this.labels = this.rename([...nodes.labelsInUse(), ...edges.labelsInUse()]);
    const types = this.findTypes();
    for (const [attribute, name] of this.rename([...types.keys()])) {
      this.fields.set(attribute, { name, type: types.get(attribute) as string });
    }
    if (edges.ids().some((id) => edges.isUndirected(id))) losses.note("undirected edges", "they become directed");
    const { nodeTypes, relationTypes } = graph.schema();
    if (graph.indexes.length > 0 || [...nodeTypes, ...relationTypes].some((type) => type.declared)) {
      losses.note("declarations, indexes or constraints", "they are left out");
    }
  }

  /** An element's values, as text where the field's type is that. */
  valuesOf(element: "node" | "edge", id: number): [Field, Value][] {
    const { text, textType, holdsEmptyText } = this.limits;
    const values: [Field, Value][] = [];
    this.graph.table(element).eachAttribute(id, (attribute, value) => {
      const field = this.fields.get(attribute) as Field;
      const held = field.type === textType ? text(plainText(value)) : value;
      if (held !== "" || holdsEmptyText) values.push([field, held]);
    });
    return values;
  }

  private chooseIds(): void {
    const { nodes } = this.graph;
    const all = [...nodes.ids()];
    const ids = distinct(
      all.map((node) => nodes.keyOf(node) ?? `n${node}`),
      this.limits.id,
    );
    for (const [at, node] of all.entries()) this.ids[node] = ids[at];
    const changed = all.filter((node) => this.ids[node] !== nodes.keyOf(node)).length;
    if (changed > 0)
      this.losses.note("keys that are missing, shared or oddly spelt", `new ones go to ${plural(changed, "node")}`);
  }

  private rename(names: readonly string[]): Map<string, string> {
    const wanted = [...new Set(names)];
    const given = distinct(wanted, this.limits.name);
    for (const [at, name] of wanted.entries()) {
      if (given[at] !== name) this.losses.note(`the name ${formatValue(name)}`, `it becomes \`${given[at]}\``);
    }
    return new Map(wanted.map((name, at) => [name, given[at]]));
  }

  private findTypes(): Map<string, string> {
    const { typeOf, text, textType, holdsEmptyText } = this.limits;
    const types = new Map<string, string>();
    const [retyped, respelt] = [new Set<string>(), new Set<string>()];
    for (const table of [this.graph.nodes, this.graph.edges]) {
      for (const id of table.ids()) {
        table.eachAttribute(id, (name, value) => {
          const type = typeOf(value);
          if (type === undefined || type !== (types.get(name) ?? type)) retyped.add(name);
          types.set(name, retyped.has(name) ? textType : (type as string));
          if (typeof value === "string" && (value === "" ? !holdsEmptyText : text(plainText(value)) !== value))
            respelt.add(name);
        });
      }
    }
    for (const name of retyped)
      this.losses.note(`the values of ${formatValue(name)} with their types`, "they become text");
    for (const name of respelt)
      this.losses.note(`some texts of ${formatValue(name)}`, "their quotes, blanks or line breaks change");
    return types;
  }
}
