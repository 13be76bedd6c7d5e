import { didYouMean, Fault } from "@minigql/diagnostics";
import type { AttributeType, ScalarKind } from "@minigql/graph";

export type Role = "key" | "source" | "target" | "label" | "direction" | "ignored" | keyof typeof OWN_HEADINGS;

/** Our own columns, which neo4j-admin passes over. */
export const OWN_HEADINGS = {
  /** The keys, where they cannot serve as ids because some are missing or shared. */
  ownKey: "minigql.key:IGNORE",
  direction: "minigql.direction:IGNORE",
  remainder: "minigql.exact:IGNORE",
} as const;

/** What a header cell says about its column. A column may have a role, be an attribute, or both. */
export interface TableColumn {
  readonly role?: Role;
  /** The id space that a key, source or target belongs to. */
  readonly space?: string;
  /** The label that the header gives every node, as in `:ID{label:Person}`. */
  readonly label?: string;
  readonly attribute?: string;
  /** Without one, the values decide. */
  readonly type?: AttributeType;
}

const MARKED_ROLES: ReadonlyMap<string, Role> = new Map([
  [":id", "key"],
  [":start_id", "source"],
  [":end_id", "target"],
  [":label", "label"],
  [":type", "label"],
  [":ignore", "ignored"],
  ["~id", "key"],
  ["~from", "source"],
  ["~to", "target"],
  ["~label", "label"],
]);

const TYPE_NAMES: Readonly<Record<ScalarKind, readonly string[]>> = {
  bool: ["boolean", "bool"],
  int: ["int", "long", "short", "byte", "integer", "int64", "int32"],
  float: ["float", "double"],
  string: ["string", "char", "point"],
  date: ["date"],
  localtime: ["localtime"],
  time: ["time"],
  localdatetime: ["localdatetime"],
  datetime: ["datetime"],
  duration: ["duration"],
};

/** `name:TYPE(argument)[]{options}`, where all but the colon and the type may be missing. */
const SUFFIX = /:\s*(\w+)\s*(?:\(([^()]*)\))?\s*(\[\])?\s*(\{[^{}]*\})?$/;

function kindNamed(name: string): ScalarKind | undefined {
  return (Object.keys(TYPE_NAMES) as ScalarKind[]).find((kind) => TYPE_NAMES[kind].includes(name));
}

/** Reads a header cell in neo4j-admin's or Gremlin's notation. Any other is the name of an untyped attribute. */
export function parseColumn(heading: string): TableColumn {
  const ownRole = (Object.keys(OWN_HEADINGS) as (keyof typeof OWN_HEADINGS)[]).find(
    (role) => OWN_HEADINGS[role] === heading,
  );
  if (ownRole) return { role: ownRole };
  const gremlinRole = heading.startsWith("~") ? MARKED_ROLES.get(heading.toLowerCase()) : undefined;
  if (gremlinRole) return { role: gremlinRole };
  const suffix = SUFFIX.exec(heading.replace(/[：（）]/g, (fullWidth) => fullWidth.normalize("NFKC")));
  if (!suffix) return { attribute: heading };
  const [, word, argument, brackets, options] = suffix;
  const name = heading.slice(0, suffix.index).replaceAll("\\:", ":").trim();
  const role = MARKED_ROLES.get(`:${word.toLowerCase()}`);
  const space = argument?.trim() || undefined;
  if (role === "key") {
    const kind = kindNamed(/id-type\s*:\s*['"]?(\w+)/i.exec(options ?? "")?.[1].toLowerCase() ?? "");
    const label = /\blabel\s*:\s*['"]?([^'",}]+)/i.exec(options ?? "")?.[1].trim();
    return { role, space, label, attribute: name || undefined, type: kind && { kind } };
  }
  // `rdf:type` and `rdfs:label` are attributes: neo4j-admin writes its marks in capitals, or without a name.
  if (role && (role !== "label" || name === "" || word === word.toUpperCase())) return { role, space };
  const kind = kindNamed(word.toLowerCase());
  if (!kind) return { attribute: heading };
  return { attribute: name, type: brackets ? { kind: "list", element: { kind } } : { kind } };
}

/** Refuses a mark that is unknown, or a type that looks misspelt. Any other colon is part of the name. */
export function requireKnownSuffix({ attribute = "", type }: TableColumn): void {
  const suffix = type ? null : SUFFIX.exec(attribute);
  if (!suffix || MARKED_ROLES.has(`:${suffix[1].toLowerCase()}`)) return;
  const marks = [...MARKED_ROLES.keys()].filter((mark) => mark[0] === ":").map((mark) => mark.slice(1).toUpperCase());
  const hint = didYouMean(suffix[1], suffix.index === 0 ? marks : Object.values(TYPE_NAMES).flat());
  if (suffix.index > 0 && (!hint || suffix[1].length < 3)) return;
  throw new Fault("InvalidHeader", `the column \`${attribute}\` has the unknown type \`${suffix[1]}\``, hint);
}
