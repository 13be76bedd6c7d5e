import { type AttributeType, SCALAR_KINDS, type Value } from "@minigql/graph/internal";
import type { Json, JsonObject } from "../../../json/parser.js";
import { decodePreamble, MARK } from "../../../json/preamble.js";
import { asArray, asObject, asString, misshapen } from "../../../json/shapes.js";
import { decodeValue } from "../../../json/values.js";
import type { Loader } from "../../../load/loader.js";
import { type Element, KEY_FIELD } from "../record.js";
import type { AttributeStore } from "./attribute-store.js";
import { type Fields, takeText } from "./drafts.js";
import { parseEmbedded } from "./embedded-json.js";

interface Meaning {
  readonly attribute: string;
  /** Nothing for a list. */
  readonly type?: AttributeType;
}

/** What an element's plain fields only approximate. */
export interface Exact {
  readonly key?: string;
  readonly labels?: readonly string[];
  readonly values?: ReadonlyMap<string, Json>;
}

const NOTHING: Exact = {};

function rows(record: JsonObject, member: string): (readonly Json[])[] {
  const what = `\`${member}\` in \`${MARK}\``;
  return asArray(record.get(member) ?? [], what).map((row) => asArray(row, `each of ${what}`));
}

function meanings(record: JsonObject, member: string): Map<string, Meaning> {
  return new Map(
    rows(record, member).map(([field, attribute, name]) => {
      const kind = SCALAR_KINDS.find((kind) => kind === name);
      if (!kind && name !== "list") throw misshapen("a field's type", "a type such as `int`");
      const meaning = { attribute: asString(attribute, "an attribute's name"), type: kind && { kind } };
      return [asString(field, "a field's name"), meaning];
    }),
  );
}

function storable(json: Json, name: string, declared: AttributeType | undefined): Value {
  const value = decodeValue(json, declared);
  if (value === undefined) throw misshapen(`\`${name}\``, "a value without objects");
  return value;
}

/** Reads the elements of a document that we wrote. Fields that another program has added since are read as usual. */
export class OwnRecord {
  readonly namesAreKeys: boolean;
  private readonly caption: Json | undefined;
  private readonly meanings: Record<Element, ReadonlyMap<string, Meaning>>;

  constructor(text: string, loader: Loader) {
    const record = asObject(parseEmbedded(text, MARK), `\`${MARK}\``);
    const { schema, indexes, order } = decodePreamble(record);
    for (const name of order.node) loader.graph.nodes.column(name);
    for (const name of order.edge) loader.graph.edges.column(name);
    loader.adopt(schema, indexes);
    this.namesAreKeys = record.get("namesAreKeys") === true;
    this.caption = record.get("caption");
    this.meanings = { node: meanings(record, "nodeFields"), edge: meanings(record, "edgeFields") };
  }

  takeExact(fields: Fields): Exact {
    const key = takeText(fields, KEY_FIELD);
    const text = takeText(fields, MARK);
    if (!text) return key ? { key } : NOTHING;
    const exact = asObject(parseEmbedded(text, MARK), `\`${MARK}\``);
    const labels = exact.has("labels") ? asArray(exact.get("labels"), "`labels`") : undefined;
    return {
      key: exact.has("key") ? asString(exact.get("key"), "`key`") : key,
      labels: labels?.map((label) => asString(label, "a label")),
      values: new Map(
        rows(exact, "values").map(([name, json]) => [asString(name, "an attribute's name"), json ?? null]),
      ),
    };
  }

  store(store: AttributeStore, element: Element, id: number, fields: Fields, { values }: Exact): void {
    const setJson = (name: string, json: Json): void =>
      store.setValue(id, name, storable(json, name, store.declaredType(id, name)));
    for (const [name, field] of fields) {
      const { attribute, type } = this.meanings[element].get(name) ?? {};
      if (attribute === undefined || typeof field.text !== "string") {
        if (element === "edge" || name !== this.caption) store.set(id, attribute ?? name, field);
      } else if (!values?.has(attribute) && field.text !== "") {
        if (type) store.set(id, attribute, { text: field.text, type });
        else setJson(attribute, parseEmbedded(field.text, name));
      }
    }
    for (const [name, json] of values ?? []) setJson(name, json);
  }
}
