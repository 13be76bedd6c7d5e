import type { Column } from "@minigql/graph/internal";
import type { AttributeTypes } from "../load/attribute-types.js";
import type { Loader } from "../load/loader.js";
import type { Json, JsonObject } from "./parser.js";
import { printJson } from "./shapes.js";
import { decodeValue } from "./values.js";

type Element = "node" | "edge";

/** Stores the attributes that one file gives as JSON. */
export class JsonAttributes {
  /** The types that our own file records. */
  recorded?: AttributeTypes;
  private readonly firstIds: Record<Element, number>;
  private readonly floats: Record<Element, Set<Column>> = { node: new Set(), edge: new Set() };
  private readonly flattened = new Set<string>();

  constructor(
    private readonly loader: Loader,
    private readonly file: string,
  ) {
    this.firstIds = { node: loader.graph.nodes.nextId, edge: loader.graph.edges.nextId };
  }

  setAll(element: Element, id: number, members: JsonObject, line: number): void {
    for (const [name, json] of members) this.set(element, id, name, json, line);
  }

  set(element: Element, id: number, name: string, json: Json, line: number): void {
    if (json === null) return;
    const declared = this.loader.declared.of(element, id).get(name);
    const recorded = this.recorded?.of(element, id).get(name);
    const value = decodeValue(json, recorded && recorded.kind !== "string" ? recorded : declared);
    const column = this.loader.graph.table(element).column(name);
    column.set(id, value ?? printJson(json));
    if (typeof value === "number" && !this.recorded && !declared) this.floats[element].add(column);
    if (value !== undefined || this.flattened.has(name)) return;
    this.flattened.add(name);
    const message = `\`${name}\` is kept as JSON text, as an attribute cannot hold an object`;
    this.loader.warn({ code: "KeptAsText", message }, { file: this.file, line });
  }

  /** JavaScript writes the float 1.0 as `1`, so in other people's files one fraction makes an attribute float. */
  finish(): void {
    for (const element of ["node", "edge"] as const) {
      const end = this.loader.graph.table(element).nextId;
      for (const column of this.floats[element]) {
        for (let id = this.firstIds[element]; id < end; id++) {
          const value = column.get(id);
          if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) column.set(id, Number(value));
        }
      }
    }
  }
}
