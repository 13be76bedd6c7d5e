import type { AttributeType } from "@minigql/graph";
import { isArray, printJson } from "../../../json/shapes.js";
import { typeNamed } from "../reading/declared-types.js";
import { type Field, malformed } from "../reading/drafts.js";
import { parseEmbedded } from "../reading/embedded-json.js";
import type { Tag, Visitor } from "../syntax/xml.js";
import { textVisitor } from "../syntax/xml.js";

export type Domain = "graph" | "node" | "edge";

export interface Key {
  readonly name: string;
  readonly type?: AttributeType;
  /** Neo4j's `attr.list`: the values are JSON arrays. */
  readonly isList?: boolean;
  /** Whether it holds a part of a yEd drawing. */
  readonly isDrawing?: boolean;
  readonly isUndeclared?: boolean;
}

const DOMAINS: readonly Domain[] = ["graph", "node", "edge"];

export function fieldOf({ name, type, isList }: Key, text: string): Field {
  if (!isList || text.trim() === "") return { text, type };
  const json = parseEmbedded(text, name);
  const items = isArray(json) ? json : [json];
  return { text: items.map((item) => (item === null || typeof item === "string" ? item : printJson(item))), type };
}

/** A document's `<key>`s. Neo4j and TinkerPop give a node's key and an edge's the same id. */
export class KeyTable {
  readonly defaults: Record<Domain, [Key, string][]> = { graph: [], node: [], edge: [] };
  private readonly keys: Record<Domain, Map<string, Key>> = { graph: new Map(), node: new Map(), edge: new Map() };

  declare({ attributes }: Tag): Visitor {
    const { id, for: target = "all", "attr.list": list } = attributes;
    if (id === undefined) throw malformed("the `<key>` has no `id`");
    const key: Key = {
      name: attributes["attr.name"] ?? id,
      type: typeNamed(list ?? attributes["attr.type"]),
      isList: list !== undefined,
      isDrawing: "yfiles.type" in attributes || "y:attr.uri" in attributes,
    };
    const domains = DOMAINS.filter((domain) => target === "all" || target === domain);
    for (const domain of domains) {
      const earlier = this.keys[domain].get(id);
      if (earlier?.isUndeclared)
        throw malformed(`the key \`${id}\` is declared after its use`, "move it before `<graph>`");
      if (earlier && earlier.name !== key.name) throw malformed(`a second key has the id \`${id}\``);
      // Neo4j declares a key once for each type that it has.
      this.keys[domain].set(id, earlier && earlier.type !== key.type ? { name: key.name } : key);
    }
    const takeDefault = (text: string): void => {
      if (text.trim() === "" || key.isDrawing) return;
      for (const domain of domains) this.defaults[domain].push([key, text]);
    };
    return { child: ({ name }) => (name === "default" ? textVisitor(takeDefault) : undefined) };
  }

  /** A key that is declared for another domain still counts, and one that is not declared is named by its id. */
  find(domain: Domain, { attributes: { key: id } }: Tag): Key {
    if (id === undefined) throw malformed("the `<data>` has no `key`");
    let key = this.keys[domain].get(id);
    if (!key) {
      key = DOMAINS.map((other) => this.keys[other].get(id)).find(Boolean) ?? { name: id, isUndeclared: true };
      this.keys[domain].set(id, key);
    }
    return key;
  }
}
