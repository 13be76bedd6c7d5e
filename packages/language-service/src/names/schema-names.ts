import { type Attribute, EMPTY_SCHEMA, printAttributeType, printSchema, type Schema } from "@minigql/graph/internal";
import type { Name } from "@minigql/parser/internal";
import { printWord } from "@minigql/parser/internal/editing";
import { type Element, KnownSchema, type KnownType } from "@minigql/typechecker/internal/editing";
import { once } from "../once.js";
import { type Candidate, type Meaning, type Mention, placeOf } from "./mention.js";

/** What has an attribute. Without `labels` it may be of any type, and without `element` a node or an edge. */
export interface Owner {
  readonly element?: Element;
  readonly labels?: readonly string[];
}

const ELEMENTS: readonly Element[] = ["node", "edge"];
const MOST_DESCRIBED = 12;

function typesOf(schema: KnownSchema, { element, labels }: Owner): KnownType[] {
  return (element ? [element] : ELEMENTS).flatMap((each) => schema.typesOf(each, labels));
}

function printAttribute({ type, optional, key }: Attribute): string {
  return `${printAttributeType(type)}${optional ? "?" : ""}${key ? " key" : ""}`;
}

function printDeclaration({ source, target, ...known }: KnownType): string {
  const type = { ...known, attributes: [...known.attributes.values()] };
  const part = source && target ? { relationTypes: [{ ...type, source, target }] } : { nodeTypes: [type] };
  return printSchema({ ...EMPTY_SCHEMA, ...part }, printWord);
}

function describe(lines: readonly string[]): string | undefined {
  const distinct = [...new Set(lines)];
  const rest = distinct.length > MOST_DESCRIBED ? [`and ${distinct.length - MOST_DESCRIBED} more`] : [];
  return [...distinct.slice(0, MOST_DESCRIBED), ...rest].join("\n") || undefined;
}

/** The labels, relations and attributes of a graph, for any language. */
export class SchemaNames {
  private readonly given: () => KnownSchema;
  readonly known: () => KnownSchema;

  /** `known` adds what the program declares and creates to the graph's own types. */
  constructor(schema: Schema = EMPTY_SCHEMA, known?: () => KnownSchema) {
    this.given = once(() => new KnownSchema(schema));
    this.known = known ?? this.given;
  }

  label(name: Name, element: Element): Mention {
    return {
      ...placeOf(name),
      kind: element === "node" ? "label" : "relation",
      meaning: () => this.meaningOfLabel(name.text, element),
      candidates: () => this.labels(element),
    };
  }

  attribute(name: Name, owner: () => Owner): Mention {
    return {
      ...placeOf(name),
      kind: "attribute",
      meaning: () => this.meaningOfAttribute(name.text, owner()),
      candidates: () => this.attributes(owner()),
    };
  }

  labels(element: Element): Candidate[] {
    const schema = this.known();
    return schema.labels(element).map((name) => {
      if (element === "node") return { name, kind: "label" };
      const [{ source, target }, ...more] = schema.typesOf(element, [name]);
      return { name, kind: "relation", detail: `${source} -> ${target}${more.length > 0 ? ", …" : ""}` };
    });
  }

  attributes(owner: Owner): Candidate[] {
    const printed = new Map<string, Set<string>>();
    for (const type of typesOf(this.known(), owner))
      for (const [name, attribute] of type.attributes)
        printed.set(name, (printed.get(name) ?? new Set<string>()).add(printAttribute(attribute)));
    return Array.from(printed, ([name, types]) => ({ name, kind: "attribute", detail: [...types].join(" | ") }));
  }

  meaningOfLabel(label: string, element: Element): Meaning {
    const types = this.known().typesOf(element, [label]);
    return {
      identities: [`${element} ${label}`],
      description: describe(types.map(printDeclaration)),
      isFixed: this.given().typesOf(element, [label]).length > 0,
    };
  }

  meaningOfAttribute(name: string, owner: Owner): Meaning {
    const holders = typesOf(this.known(), owner).flatMap(({ label, source, attributes }) => {
      const attribute = attributes.get(name);
      return attribute ? [{ label, isNode: source === undefined, attribute }] : [];
    });
    return {
      identities: holders.map(({ label, isNode }) => JSON.stringify([isNode, label, name])),
      description: describe(
        holders.map(({ label, attribute }) => `${printWord(label)}.${printWord(name)}: ${printAttribute(attribute)}`),
      ),
      isFixed: typesOf(this.given(), owner).some(({ attributes }) => attributes.has(name)),
    };
  }
}
