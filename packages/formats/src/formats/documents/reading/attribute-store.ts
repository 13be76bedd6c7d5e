import { Fault } from "@minigql/diagnostics";
import { type AttributeType, formatValue, printAttributeType, type Value } from "@minigql/graph/internal";
import { cellOf } from "../../../cells/cell.js";
import { interpret } from "../../../cells/interpret.js";
import { guessedReadings, typedReadings } from "../../../cells/readings.js";
import type { Loader } from "../../../load/loader.js";
import type { TextAttribute } from "../../../load/text-attribute.js";
import type { Element } from "../record.js";
import type { Field } from "./drafts.js";

/** A copy that does not keep alive the whole chunk of the file that the text was cut from. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

function readItems(name: string, items: readonly (string | null)[], type: AttributeType | undefined): readonly Value[] {
  if (type?.kind === "string") return items.map((item) => item && detached(item));
  const texts = items.map((item) => detached(item ?? ""));
  const isTyped = type !== undefined && type.kind !== "any";
  const found = interpret(texts, isTyped ? typedReadings(type, false) : guessedReadings(texts, false));
  if (found.outcome === "read") return found.values;
  if (!isTyped) return items;
  const declared = `\`${name}\` is declared as a list of ${printAttributeType(type)}`;
  throw new Fault("InvalidValue", `${declared}, but has the item ${formatValue(texts[found.at])}`);
}

/** Collects the attributes of a document's nodes, or of its edges. Ids must ascend. */
export class AttributeStore {
  private readonly columns = new Map<string, Map<AttributeType | undefined, TextAttribute>>();

  constructor(
    private readonly loader: Loader,
    private readonly element: Element,
  ) {}

  has(name: string): boolean {
    return this.columns.has(name);
  }

  /** These formats know few types, so a declaration of the graph wins over the one in the file. */
  set(id: number, name: string, field: Field): void {
    const { text } = field;
    if (text === "") return;
    const declared = this.declaredType(id, name);
    if (typeof text !== "string") {
      this.setValue(id, name, readItems(name, text, declared?.kind === "list" ? declared.element : field.type));
      return;
    }
    const type = declared ?? field.type;
    const byType = this.column(name);
    let attribute = byType.get(type);
    if (!attribute) {
      attribute = this.loader.textAttribute(this.element, name, { type });
      byType.set(type, attribute);
    }
    attribute.set(id, cellOf(detached(text)));
  }

  setValue(id: number, name: string, value: Value): void {
    this.column(name);
    this.loader.graph.table(this.element).column(name).set(id, value);
  }

  declaredType(id: number, name: string): AttributeType | undefined {
    const type = this.loader.declared.of(this.element, id).get(name);
    return type?.kind === "any" ? undefined : type;
  }

  finish(): void {
    for (const [name, byType] of this.columns) {
      for (const attribute of byType.values()) attribute.store();
      this.columns.delete(name);
    }
  }

  private column(name: string): Map<AttributeType | undefined, TextAttribute> {
    let byType = this.columns.get(name);
    if (!byType) {
      byType = new Map();
      this.columns.set(name, byType);
      // Attributes are shown in the order in which their columns were made.
      this.loader.graph.table(this.element).column(name);
    }
    return byType;
  }
}
