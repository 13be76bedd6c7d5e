import type { AttributeType } from "@minigql/graph";
import { typeNamed } from "../reading/declared-types.js";
import { addAside, addField, type Field, type Fields, malformed } from "../reading/drafts.js";
import { type Tag, textVisitor, type Visitor } from "../syntax/xml.js";

interface Declaration {
  readonly title: string;
  readonly type?: AttributeType;
  readonly isList?: boolean;
}

export const TIMES: readonly string[] = ["start", "end", "timestamp"];

const LIST_ITEM = /\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^,]*))\s*(?:,|$)/gy;

/** GEXF 1.3 writes `[a, "b, c"]`. Earlier versions write `a|b`, `a;b` or `a,b`. */
function splitList(text: string): (string | null)[] {
  const inner = /^\[(.*)\]$/s.exec(text.trim())?.[1].trim();
  if (inner === undefined)
    return text.split([..."|;"].find((mark) => text.includes(mark)) ?? ",").map((item) => item.trim());
  return [...inner.matchAll(LIST_ITEM)]
    .filter(([all]) => all !== "")
    .map(([, double, single, bare]) => {
      if (bare === undefined) return (double ?? single).replace(/\\(["'\\])/g, "$1");
      return bare.trim() === "null" ? null : bare.trim();
    });
}

function fieldOf({ type, isList }: Declaration, text: string): Field {
  return { text: isList && text !== "" ? splitList(text) : text, type };
}

/** Before GEXF 1.3, a bound that is itself left out has a name of its own. */
export function timeOf({ attributes }: Tag, bound: string): string | undefined {
  return attributes[bound] ?? attributes[`${bound}open`];
}

/** Adds the times of some tags as lists of equal length, such as `price_start` and `price_end`. */
export function addTimes(fields: Fields, name: string, tags: readonly Tag[], type: AttributeType | undefined): void {
  for (const bound of TIMES) {
    const text = tags.map((tag) => timeOf(tag, bound) ?? null);
    if (text.some((time) => time !== null)) addAside(fields, `${name}_${bound}`, { text, type });
  }
}

/** The attributes that a document declares for its nodes, or for its edges. */
export class AttributeTable {
  private readonly byId = new Map<string, Declaration>();
  private readonly undeclared = new Set<string>();
  private readonly defaults: [Declaration, string][] = [];

  declare({ attributes: { id, title, type } }: Tag): Visitor {
    if (id === undefined) throw malformed("the `<attribute>` has no `id`");
    if (this.undeclared.has(id)) {
      throw malformed(`the attribute \`${id}\` is declared after its use`, "move `<attributes>` before `<nodes>`");
    }
    const declaration = {
      title: title ?? id,
      type: typeNamed(type?.replace(/^list/i, "")),
      isList: /^list/i.test(type ?? ""),
    };
    if ((this.byId.get(id) ?? declaration).title !== declaration.title)
      throw malformed(`a second attribute has the id \`${id}\``);
    this.byId.set(id, declaration);
    const takeDefault = (text: string): void => void this.defaults.push([declaration, text]);
    return { child: ({ name }) => (name === "default" ? textVisitor(takeDefault) : undefined) };
  }

  /** Adds an element's `<attvalue>`s. One that changes over time becomes the list of its values. */
  fill(fields: Fields, values: readonly Tag[], timeType: AttributeType | undefined): void {
    const timed = new Map<string, Tag[]>();
    for (const tag of values) {
      if (TIMES.some((bound) => timeOf(tag, bound) !== undefined)) timed.set(this.find(tag).title, []);
    }
    for (const tag of values) {
      const declaration = this.find(tag);
      const { title, type, isList } = declaration;
      const { value = "" } = tag.attributes;
      const history = timed.get(title);
      history?.push(tag);
      addField(
        fields,
        title,
        history ? { text: [value], type: isList ? undefined : type } : fieldOf(declaration, value),
      );
    }
    for (const [title, tags] of timed) addTimes(fields, title, tags, timeType);
    for (const [declaration, text] of this.defaults) {
      if (!fields.has(declaration.title)) fields.set(declaration.title, fieldOf(declaration, text));
    }
  }

  private find({ attributes }: Tag): Declaration {
    // GEXF 1.0 has `id` in place of `for`.
    const id = attributes.for ?? attributes.id;
    if (id === undefined) throw malformed("an `<attvalue>` has no `for`");
    const declaration = this.byId.get(id);
    if (!declaration) this.undeclared.add(id);
    return declaration ?? { title: id };
  }
}
